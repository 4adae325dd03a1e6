using NftLinkSim.Running;

namespace NftLinkSim.Results;

/// <summary>Folds frames into the four tables. The folder shows nothing new until <see cref="Commit"/>.</summary>
internal sealed class ResultWriter(string folder, string scenario, IReadOnlyList<SweptColumn>? swept, string link) : IDisposable
{
    private readonly Dictionary<string, string> _metadata = ResultFormat.Metadata(scenario, swept ?? []);
    private readonly List<StagedFile> _files = [];
    private ParquetTable<SymbolRow>? _symbols;
    private ParquetTable<SpectrumRow>? _spectra;
    private ParquetTable<WaveformRow>? _waveforms;

    private ParquetTable<SymbolRow> Symbols => _symbols ??= Table(ResultFormat.SymbolsFile, ResultFormat.SymbolColumns);

    private ParquetTable<SpectrumRow> Spectra => _spectra ??= Table(ResultFormat.SpectraFile, ResultFormat.SpectrumColumns);

    private ParquetTable<WaveformRow> Waveforms => _waveforms ??= Table(ResultFormat.WaveformsFile, ResultFormat.WaveformColumns);

    public void Add(FrameResult frame)
    {
        Symbols.Add(frame.Symbols);
        Spectra.Add(frame.Spectra);
        foreach (Snapshot snapshot in frame.Snapshots)
        {
            Waveforms.Add(Enumerable.Range(0, snapshot.Re.Length).Select(sample => new WaveformRow(snapshot, sample)));
        }
    }

    /// <summary>The points appear last, so they never speak of rows that the other tables lack.</summary>
    public void Commit(IReadOnlyList<PointResult> points)
    {
        Symbols.Complete();
        Spectra.Complete();
        Waveforms.Complete();
        _metadata[LinkMetadata.Key] = link;
        ParquetTable<PointResult> table = Table(ResultFormat.PointsFile, ResultFormat.PointColumnsWith(swept ?? []));
        table.Add(points);
        table.Complete();
        StagedFile.Commit(_files);
    }

    public void Dispose() => _files.ForEach(file => file.Dispose());

    private ParquetTable<TRow> Table<TRow>(string name, IReadOnlyList<Column<TRow>> columns)
    {
        _files.Add(new StagedFile(Path.Combine(folder, name)));
        return new ParquetTable<TRow>(_files[^1].Stream, columns, _metadata);
    }
}
