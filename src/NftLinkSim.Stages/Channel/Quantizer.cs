using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("quantizer", "A DAC or an ADC: it clips and rounds each quadrature.")]
internal sealed class Quantizer(QuantizerOptions options) : IChannelStage
{
    private Power? _signal = options.SignalPower;

    public bool NeedsCalibration => options.SignalPower is null;

    public void Apply(Field field, FrameContext context)
    {
        double power = (_signal ?? throw new InvalidOperationException("The signal's power has not been measured.")).Watts;
        double levels = Math.ScaleB(1, options.Bits - 1), spacing = options.Clipping * Math.Sqrt(power / 2) / levels;
        Round(field.Re, spacing, levels);
        Round(field.Im, spacing, levels);
    }

    public void Calibrate(Field pilot, FrameContext context)
    {
        _signal = options.SignalPower ?? PilotPower.Of(pilot);
        Apply(pilot, context);
    }

    /// <summary>To the nearest (k + ½)·spacing with −levels ≤ k &lt; levels.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Round(Span<double> values, double spacing, double levels)
    {
        Vector<double> lowest = new(-levels), highest = new(levels - 1), half = new(0.5);
        foreach (ref Vector<double> vector in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            vector = (Vector.Min(Vector.Max(Vector.Floor(vector / spacing), lowest), highest) + half) * spacing;
        }

        foreach (ref double value in values[(values.Length - values.Length % Vector<double>.Count)..])
        {
            value = (Math.Clamp(Math.Floor(value / spacing), -levels, levels - 1) + 0.5) * spacing;
        }
    }
}
