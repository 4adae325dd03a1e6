using System.Text;
using NftLinkSim.Input;
using NftLinkSim.Planning;
using NftLinkSim.Running;

namespace NftLinkSim.Results;

/// <summary>Folds frames into the result files. The folder shows nothing new until <see cref="Commit"/>.</summary>
internal sealed class ResultWriter : IDisposable
{
    private readonly ResultFolder _folder;
    private readonly ParquetTable<PointResult> _points;
    private readonly ParquetTable<SymbolRow> _symbols;
    private readonly ParquetTable<SpectrumRow> _spectra;
    private readonly ParquetTable<WaveformRow> _waveforms;

    public ResultWriter(string directory, Scenario scenario, StageCatalog catalog)
    {
        string Resolved(long bursts) => ScenarioWriter.ToYaml(scenario with { Bursts = bursts }, catalog);
        string yaml = Resolved(scenario.Bursts);
        Dictionary<string, string> metadata = ResultFormat.Metadata(yaml);
        _folder = ResultFolder.Claim(directory, scenario.Bursts, Resolved);
        _folder[ResultFormat.ScenarioFile].Write(Encoding.UTF8.GetBytes(yaml));
        _points = new(_folder[ResultFormat.PointsFile], ResultFormat.PointColumns, metadata);
        _symbols = new(_folder[ResultFormat.SymbolsFile], ResultFormat.SymbolColumns, metadata);
        _spectra = new(_folder[ResultFormat.SpectraFile], ResultFormat.SpectrumColumns, metadata);
        _waveforms = new(_folder[ResultFormat.WaveformsFile], ResultFormat.WaveformColumns, metadata);
    }

    public void Add(FrameResult frame)
    {
        _symbols.Add(frame.Symbols);
        _spectra.Add(frame.Spectra);
        foreach (Snapshot snapshot in frame.Snapshots)
        {
            _waveforms.Add(Enumerable.Range(0, snapshot.Re.Length).Select(sample => new WaveformRow(snapshot, sample)));
        }
    }

    public void Commit(IEnumerable<PointResult> points)
    {
        _points.Add(points);
        _points.Complete();
        _symbols.Complete();
        _spectra.Complete();
        _waveforms.Complete();
        _folder.Commit();
    }

    public void Dispose() => _folder.Dispose();
}
