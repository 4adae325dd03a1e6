using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>From a link's terms to those of the transforms.</summary>
internal static class GridExtensions
{
    /// <summary>The sample times of a burst, in its own normalised time.</summary>
    public static TimeGrid BurstTimes(this SignalGrid grid) => new(-grid.Window / 2, grid.Window / 2, grid.SamplesPerBurst);

    public static Medium Medium(this Normalization normalization) =>
        normalization.IsFocusing ? Transforms.Medium.Focusing : Transforms.Medium.Defocusing;
}
