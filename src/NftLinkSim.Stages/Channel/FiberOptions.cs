namespace NftLinkSim.Stages;

/// <summary>The <c>fiber</c> stage: A_z = −(α/2)A − i(β₂/2)A_TT + (β₃/6)A_TTT + iγ|A|²A.</summary>
public sealed record FiberOptions : SpanOptions;
