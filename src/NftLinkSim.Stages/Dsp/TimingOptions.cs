using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>timing</c> step of DSP, which has no settings.</summary>
public sealed record TimingOptions : StageOptions;
