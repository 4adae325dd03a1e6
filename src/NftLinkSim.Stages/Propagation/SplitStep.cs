using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// The symmetric split step for A_z = −(α/2)A − i(β₂/2)A_TT + (β₃/6)A_TTT + iγ|A|²A, of second order, with equal steps. Neighbouring half
/// steps of dispersion are merged. The loss is taken out as A = u·e^(−αz/2), so each Kerr step has the exact weight γ∫e^(−αz)dz.
/// </summary>
internal sealed unsafe class SplitStep
{
    private readonly FrequencyResponse _half;
    private readonly FrequencyResponse _whole;
    private readonly double _firstStrength;
    private readonly double _decay;
    private readonly double _amplitude;

    public SplitStep(SignalGrid grid, ChannelSection fiber, int steps)
    {
        double step = fiber.Length.Meters / steps;
        (double second, double third) = (fiber.Beta2.SecondsSquaredPerMeter * step, fiber.Beta3.SecondsCubedPerMeter * step);
        (_half, _whole) = (FrequencyResponse.Dispersion(grid, second / 2, third / 2), FrequencyResponse.Dispersion(grid, second, third));
        _firstStrength = fiber.Gamma.PerWattMeter * (fiber with { Length = new Length(step) }).EffectiveLength.Meters;
        (_decay, _amplitude, Steps) = (fiber.Loss.Alpha * step, Math.Sqrt(fiber.NetGain.Ratio), steps);
    }

    public int Steps { get; }

    [MethodImpl(Simd.Hot)]
    public void Run(Field field)
    {
        fixed (double* re = field.Re, im = field.Im)
        {
            // The copy is spaced so that its real and imaginary parts do not compete for the cache.
            using var scratch = Scratch.Open();
            Split frame = new(re, im, field.Length), samples = scratch.Take(field.Length);
            frame.CopyTo(samples);
            for (int step = 0; step < Steps; step++)
            {
                (step == 0 ? _half : _whole).Apply(samples);
                Simd.For(samples.Length, new Kerr(samples, _firstStrength * Math.Exp(-_decay * step)));
            }

            _half.Apply(samples);
            Pointwise.Scale(samples, _amplitude, frame);
        }
    }
}
