using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

internal static class WahlsPoorPlan
{
    /// <summary>The plan for the keys <c>delta</c> and <c>cutoff</c>, or the mistake in them.</summary>
    public static WahlsPoorInverse Create(TimeGrid grid, double delta, double cutoff)
    {
        if (cutoff >= Math.PI * grid.Count / 2)
        {
            throw new OptionException("cutoff", "The cut-off is beyond the grid's bandwidth.",
                $"Keep it below {Text.Of(Math.PI * grid.Count / 2)}; 10 is usual.");
        }

        double limit = WahlsPoorInverse.MaxDelta(grid.Count, cutoff);
        return delta < limit
            ? new WahlsPoorInverse(grid, delta, cutoff)
            : throw new OptionException("delta", "δ is too large: |b| would reach 1.", $"Keep it below {Text.Of(limit)}; 0.01 is usual.");
    }
}
