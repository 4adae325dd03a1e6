using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("nft", "Measures each burst's nonlinear spectrum, undoes the fibre, and lets the modulator read the symbols from it.")]
internal sealed class NftReceiver(NftReceiverOptions options, SignalGrid grid, Normalization normalization, INftModulator modulator) : IReceiver
{
    private readonly ForwardNft _transform = new(grid.BurstTimes());
    private readonly EigenvalueMatcher _matcher = new(modulator.Request.Eigenvalues);
    private readonly Complex[] _samples = new Complex[grid.SamplesPerBurst];

    public NftReceiverOptions Options { get; } = options;

    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context)
    {
        for (int index = 0; index < bursts.Count; index++)
        {
            field.ReadBurst(index, 1 / normalization.ReceivedAmplitude, _samples);
            var spectrum = new BurstSpectrum { Lines = MeasureLines(context) };
            bursts[index].Spectrum = spectrum;
            modulator.Demodulate(spectrum, bursts[index]);
        }
    }

    private SpectralLine[] MeasureLines(FrameContext context)
    {
        DiscreteSpectrum found = _transform.Discrete(_samples);
        if (!found.IsComplete)
        {
            context.Warn("incomplete-spectrum", "In a burst, " + found.Warnings.First(warning => warning.Kind == NftWarningKind.Incomplete).Message);
        }

        int?[] carriers = _matcher.Match(found.Eigenvalues);
        return
        [
            .. found.Eigenvalues.Select((lambda, k) => new SpectralLine
            {
                Eigenvalue = lambda,
                NormingConstant = TurnBack(found.NormingConstants[k], lambda),
                Carrier = carriers[k],
            }),
        ];
    }

    /// <summary>b(λ, 0) = b(λ, x)·e^(−4iλ²x), unless that is beyond double precision.</summary>
    private Complex? TurnBack(Complex b, Complex lambda) =>
        Complex.Exp(Complex.Log(b) + new Complex(0, -4 * normalization.Distance) * lambda * lambda) is var turned && Complex.IsFinite(turned)
            ? turned
            : null;
}
