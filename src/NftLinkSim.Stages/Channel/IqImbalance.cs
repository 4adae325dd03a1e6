using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("iq-imbalance", "A mismatch of gain, phase and delay between the quadratures.", TwoPolarizations = true)]
internal sealed class IqImbalance(IqImbalanceOptions options, SignalGrid grid) : IChannelStage
{
    private FrequencyResponse? _inPhase, _quadrature;

    public void Apply(Field field, FrameContext context)
    {
        _inPhase ??= Arm(-1, 1);
        _quadrature ??= Arm(1, options.Amplitude.Ratio);
        using var scratch = Scratch.Open();
        Split q = scratch.Take(field.Length);
        foreach (Field part in field.Polarizations)
        {
            // The field keeps I, and q takes iQ.
            Split i = part.View();
            i.CopyTo(q);
            part.Im.Clear();
            Pointwise.ScaleAdd(i, -1, q, q);
            _inPhase.Apply(i);
            _quadrature.Apply(q);
            Pointwise.ScaleAdd(q, 1, i, i);
        }

        GC.KeepAlive(field);
    }

    /// <summary>Each arm takes half of the phase and the skew, so that the signal as a whole is neither turned nor delayed.</summary>
    private FrequencyResponse Arm(int sign, double gain) => new(grid, f => Complex.FromPolarCoordinates(
        Math.Sqrt(2 * gain / (1 + options.Amplitude.Ratio)),
        sign * (options.Phase.Radians - Math.Tau * f.Hertz * options.Skew.Seconds) / 2));
}
