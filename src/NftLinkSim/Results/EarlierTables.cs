namespace NftLinkSim.Results;

/// <summary>The tables of rows in a folder. Each is opened when it is first asked for.</summary>
internal sealed class EarlierTables(string folder) : IDisposable
{
    public EarlierTable Symbols { get; } = new(Path.Combine(folder, ResultFormat.SymbolsFile));

    public EarlierTable Spectra { get; } = new(Path.Combine(folder, ResultFormat.SpectraFile));

    public EarlierTable Waveforms { get; } = new(Path.Combine(folder, ResultFormat.WaveformsFile));

    public bool Hold(int stream, TableRows rows) =>
        Symbols.Holds(stream, rows.Symbols) && Spectra.Holds(stream, rows.Spectra) && Waveforms.Holds(stream, rows.Waveforms);

    public void Dispose()
    {
        Symbols.Dispose();
        Spectra.Dispose();
        Waveforms.Dispose();
    }
}
