namespace NftLinkSim.Metrics;

/// <summary>
/// Mean powers of whole frames at one place of the link, in W, summed over the frames. Each part is scaled up to the whole burst or
/// grid, so that white noise gives the same value in all three.
/// </summary>
/// <param name="Samples">The number of samples.</param>
/// <param name="Whole">Of the whole frame.</param>
/// <param name="BurstEdges">Of the first and last samples of the bursts, <see cref="BurstShare"/> of all.</param>
/// <param name="GridEdge">Of the highest frequencies of either sign, <see cref="GridShare"/> of all.</param>
internal readonly record struct EdgePower(long Samples, double Whole, double BurstEdges, double GridEdge)
{
    public const double BurstShare = 1.0 / 16;
    public const double GridShare = 0.1;

    /// <summary>The share of the energy at the highest frequencies; 0 for no energy.</summary>
    public double AtGridEdge => Whole > 0 ? GridEdge * GridShare / Whole : 0;

    public static EdgePower operator +(EdgePower a, EdgePower b) =>
        new(a.Samples + b.Samples, a.Whole + b.Whole, a.BurstEdges + b.BurstEdges, a.GridEdge + b.GridEdge);
}
