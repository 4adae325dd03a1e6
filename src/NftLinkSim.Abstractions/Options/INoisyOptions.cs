namespace NftLinkSim.Abstractions;

/// <summary>Options of a stage whose noise can be limited to a band.</summary>
internal interface INoisyOptions
{
    /// <summary>The same options with noise in this band alone, and the change as <c>key=value</c>; null if it changes nothing.</summary>
    (StageOptions Options, string Change)? WithNoiseBandwidth(Frequency bandwidth);
}
