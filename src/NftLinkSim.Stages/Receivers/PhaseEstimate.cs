namespace NftLinkSim.Stages;

/// <summary>A phase in rad, and the inverse of its variance. The weight 0 means that nothing is known.</summary>
internal readonly record struct PhaseEstimate(double Phase, double Weight)
{
    /// <summary>The weighted mean with an independent estimate, which is taken on the nearest branch.</summary>
    public PhaseEstimate With(PhaseEstimate other) => other.Weight > 0
        ? new(Phase + Math.IEEERemainder(other.Phase - Phase, Math.Tau) * other.Weight / (Weight + other.Weight), Weight + other.Weight)
        : this;
}
