namespace NftLinkSim;

/// <summary>How far a run has come, over all its points.</summary>
public sealed record RunProgress
{
    /// <summary>The point being run, from 0.</summary>
    public int Point { get; init; }

    /// <summary>The number of points.</summary>
    public int TotalPoints { get; init; }

    /// <summary>The bursts scored so far, those of the run that is being resumed included.</summary>
    public long Bursts { get; init; }

    /// <summary>The bursts that the run will score. It falls when a point meets <c>stop</c>.</summary>
    public long TotalBursts { get; init; }

    /// <summary>The bit errors so far.</summary>
    public long BitErrors { get; init; }
}
