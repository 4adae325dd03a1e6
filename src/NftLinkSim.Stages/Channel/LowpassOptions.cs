using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>lowpass</c> stage: an ideal filter centred on the carrier.</summary>
public sealed record LowpassOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The full width of the passband.</summary>
    [Description("The full width of the passband."), Limits(Above = 0)]
    public required Frequency Bandwidth { get; init; }
}
