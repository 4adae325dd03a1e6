using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>Tapered fibre: γ(z) = γ(0)·e^(growth·z) and β₂(z) = β₂(0)·e^((growth − α)z), so that β₂/(γP) is constant.</summary>
internal sealed class TaperedProfile(ChannelSection fiber, double growth) : SpanProfile(fiber)
{
    private const double DecibelsPerSection = 0.5;

    public override Integrals Over(double start, double length)
    {
        double weight = Decay(Fiber.Loss.Alpha - growth, start, length);
        return new(
            Fiber.Beta2.SecondsSquaredPerMeter * weight, Fiber.Beta3.SecondsCubedPerMeter * length, Fiber.Gamma.PerWattMeter * weight);
    }

    /// <summary>
    /// Each stretch is lossless fibre followed by its loss. The change of variable z → ∫β₂dz maps one onto the other exactly, whereas
    /// lossy sections with a mean β₂ would have a path-average error that the fibre does not have.
    /// </summary>
    public override ChannelSection[] Describe()
    {
        if (Length == 0)
        {
            return [Fiber];
        }

        int count = Math.Max(1, (int)Math.Ceiling(-Fiber.NetGain.Value / DecibelsPerSection - 1e-9));
        double length = Length / count;
        return [.. Enumerable.Range(0, count).Select(index =>
        {
            Integrals sum = Over(index * length, length);
            return Fiber with
            {
                Length = new(length),
                Beta2 = new(sum.Second / length),
                Gamma = new(sum.Kerr / length / Math.Exp(LogGain(index * length))),
                Loss = default,
                Gain = new(Fiber.NetGain.Value / count),
            };
        })];
    }
}
