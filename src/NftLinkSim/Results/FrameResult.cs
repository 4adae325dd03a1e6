using NftLinkSim.Metrics;

namespace NftLinkSim.Results;

/// <summary>All that one frame adds to the results, as plain values. Every result file is a fold over these, in frame order.</summary>
internal sealed record FrameResult
{
    /// <inheritdoc cref="Planning.PointPlan.Stream"/>
    public required int Stream { get; init; }

    public required long Frame { get; init; }

    public required FrameStatistics Statistics { get; init; }

    /// <summary>Frame 0 also carries those of the pilot and the training frames.</summary>
    public required IReadOnlyList<SimulationWarning> Warnings { get; init; }

    public required IReadOnlyList<SymbolRow> Symbols { get; init; }

    public required IReadOnlyList<SpectrumRow> Spectra { get; init; }

    public required IReadOnlyList<Snapshot> Snapshots { get; init; }

    public TableRows Rows => new(Symbols.Count, Spectra.Count, Snapshots.Sum(snapshot => (long)snapshot.Re.Length));
}
