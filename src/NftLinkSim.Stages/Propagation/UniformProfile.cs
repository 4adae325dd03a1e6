using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>Fibre with constant coefficients, of either sign.</summary>
internal sealed class UniformProfile(ChannelSection fiber) : SpanProfile(fiber)
{
    public override Integrals Over(double start, double length) => new(
        Fiber.Beta2.SecondsSquaredPerMeter * length,
        Fiber.Beta3.SecondsCubedPerMeter * length,
        Fiber.Gamma.PerWattMeter * Decay(Fiber.Loss.Alpha, start, length));

    public override ChannelSection[] Describe() => [Fiber];
}
