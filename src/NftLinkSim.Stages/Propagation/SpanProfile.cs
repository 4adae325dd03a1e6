using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>A fibre's coefficients along its length, as the integrals that a split step needs. Distances are in metres.</summary>
internal abstract class SpanProfile(ChannelSection fiber)
{
    /// <summary>The passive fibre, with the coefficients at its input.</summary>
    public ChannelSection Fiber => fiber;

    public double Length => fiber.Length.Meters;

    /// <summary>ln P(z)/P(0).</summary>
    public virtual double LogGain(double z) => -fiber.Loss.Alpha * z;

    public abstract Integrals Over(double start, double length);

    /// <summary>The fibre as the link sees it. ∫β₂dz, ∫β₃dz, ∫γP dz and the gain are exact at the end of every section.</summary>
    public abstract ChannelSection[] Describe();

    /// <summary>∫e^(−rate·z)dz over a stretch.</summary>
    protected static double Decay(double rate, double start, double length)
    {
        double half = rate * length / 2;
        return length * Math.Exp(-rate * start - half) * (half == 0 ? 1 : Math.Sinh(half) / half);
    }
}
