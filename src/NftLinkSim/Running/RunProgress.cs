namespace NftLinkSim;

/// <summary>How far a run has come, over all its points.</summary>
public sealed record RunProgress
{
    /// <summary>The bursts scored so far.</summary>
    public long Bursts { get; init; }

    /// <summary>The bursts that the run will score.</summary>
    public long TotalBursts { get; init; }

    /// <summary>The bit errors so far.</summary>
    public long BitErrors { get; init; }
}
