using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

internal static class GridExtensions
{
    /// <summary>The sample times of a burst, in its own normalised time.</summary>
    public static TimeGrid BurstTimes(this SignalGrid grid) => new(-grid.Window / 2, grid.Window / 2, grid.SamplesPerBurst);
}
