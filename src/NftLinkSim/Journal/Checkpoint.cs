using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Journal;

/// <summary>A point's first frames, folded into one record. Their rows are not in it, but in the tables.</summary>
/// <param name="Stream">The point's stream.</param>
/// <param name="Frames">The number of frames.</param>
/// <param name="Bursts">Their scored bursts.</param>
/// <param name="BitErrors">Their bit errors.</param>
/// <param name="Rows">The rows that they gave.</param>
/// <param name="Sums">Their sums and warnings, as the point's total wrote them.</param>
internal sealed record Checkpoint(int Stream, long Frames, long Bursts, long BitErrors, TableRows Rows, byte[] Sums)
{
    /// <summary>False if it ends with the short last frame of a run that has since been extended, or is of a longer run.</summary>
    public bool Fits(PointPlan plan) =>
        Frames <= plan.Frames && Bursts == Math.Min(plan.Scenario.Bursts, Frames * plan.DataBursts);
}
