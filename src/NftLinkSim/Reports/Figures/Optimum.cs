namespace NftLinkSim.Reports;

/// <summary>The highest point of a curve, and whether the sweep shows it to be an optimum.</summary>
/// <param name="Index">Its place on the curve.</param>
/// <param name="IsInterior">Whether the curve clearly falls on both sides of it.</param>
/// <param name="IsAtEdge">Whether it is the first or the last point, and clearly above the other end.</param>
internal sealed record Optimum(int Index, bool IsInterior, bool IsAtEdge)
{
    /// <param name="curve">At least one point: its value, the value's uncertainty, and what decides between equal values.</param>
    public static Optimum Of(IReadOnlyList<(double Value, double Doubt, double TieBreak)> curve)
    {
        // A GMI at its ceiling differs only by rounding.
        int best = Enumerable.Range(0, curve.Count).MaxBy(i => (Math.Round(curve[i].Value, 3), curve[i].TieBreak));
        bool IsAbove(Index end) => curve[best].Value - curve[end].Value > double.Hypot(curve[best].Doubt, curve[end].Doubt);
        return new(best, IsAbove(0) && IsAbove(^1), (best == 0 && IsAbove(^1)) || (best == curve.Count - 1 && IsAbove(0)));
    }
}
