namespace NftLinkSim.Results;

/// <summary>A number of rows in each of the tables that frames add rows to.</summary>
internal readonly record struct TableRows(long Symbols, long Spectra, long Waveforms)
{
    public static TableRows operator +(TableRows a, TableRows b) =>
        new(a.Symbols + b.Symbols, a.Spectra + b.Spectra, a.Waveforms + b.Waveforms);
}
