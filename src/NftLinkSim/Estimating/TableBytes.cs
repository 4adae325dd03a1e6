using NftLinkSim.Results;

namespace NftLinkSim.Estimating;

/// <summary>The room that results take on the disk, after compression.</summary>
internal static class TableBytes
{
    /// <summary>Until a run is finished it holds its rows in the tables, and also in the journal, where they are not compressed.</summary>
    public const double Copies = 4;

    /// <summary>The report and its figures.</summary>
    public const double PerRun = 500e3;

    /// <summary>A frame's statistics in the journal.</summary>
    public const double PerFrame = 3e3;

    public const double PerWaveformSample = 2 * Rounded;

    // One real value: those of waveforms and continuous spectra are rounded, and the others keep every digit.
    private const double Rounded = 3.5, Exact = 8;

    /// <summary>A frame's symbols and spectra. The sent symbols and the keys repeat, so they take almost nothing.</summary>
    public static double OfRows(FrameResult frame) => frame.Symbols.Count * (2 * Exact + 2) + frame.Spectra.Sum(OfRow);

    private static double OfRow(SpectrumRow row) =>
        (row.IsDiscrete ? 3 * Exact : (row.A is null ? 2 : 4) * Rounded) + (row.BY is null ? 0 : 2 * (row.IsDiscrete ? Exact : Rounded));
}
