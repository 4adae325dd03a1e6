using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>frequency-offset</c> step of DSP.</summary>
public sealed record FrequencyOffsetOptions : StageOptions
{
    /// <summary>Whether the estimate is rounded to whole cycles in a frame, as the offset of a periodic laser is.</summary>
    [Description("Whether the estimate is rounded to whole cycles in a frame, as the offset of a periodic laser is.")]
    public bool Periodic { get; init; } = true;
}
