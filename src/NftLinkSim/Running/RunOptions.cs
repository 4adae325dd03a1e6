namespace NftLinkSim;

/// <summary>How a <see cref="Simulation"/> is run. Nothing here changes its results.</summary>
public sealed record RunOptions
{
    /// <summary>The folder for the results; null writes none. What an earlier run of the scenario left there is not run again.</summary>
    public string? OutputDirectory { get; init; }

    /// <summary>Whether an earlier run's own files in that folder are deleted first. Other files stay.</summary>
    public bool Overwrite { get; init; }

    /// <summary>The number of worker threads; null for one on each core.</summary>
    public int? Threads { get; init; }

    /// <summary>Told after each frame, on the thread that called <see cref="Simulation.Run"/>.</summary>
    public IProgress<RunProgress>? Progress { get; init; }
}
