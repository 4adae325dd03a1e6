using System.Numerics;
using NftLinkSim.Files;
using NftLinkSim.Input;

namespace NftLinkSim.Waveforms;

/// <summary>
/// Waveforms in CSV or Parquet, by the extension. The axis is the column <c>t</c>, or <c>xi</c> for a spectrum. The values are in
/// <c>re</c> and <c>im</c>, and those of a second polarisation in <c>re_y</c> and <c>im_y</c>.
/// </summary>
public static class WaveformFile
{
    internal const int MaxSamples = SignalOptions.MaxFrameSamples;
    internal const int MaxCaptureSamples = 1 << 26;

    /// <summary>Reads the samples. A column that names its unit, such as <c>t (ps)</c>, is converted to seconds or √W.</summary>
    /// <exception cref="InputException">The file is no waveform; the message names the row.</exception>
    public static Waveform Read(string path, string axis = "t") => Read(path, 2, axis);

    internal static Waveform Read(string path, int fewest, string axis = "t")
    {
        RequireAxis(axis);
        return Read(new SampleTable(path, axis), fewest, null);
    }

    /// <summary>Reads an oscilloscope's record, which may be longer than a frame, and needs no times if its step is given.</summary>
    internal static Waveform ReadCapture(string path, double? step) =>
        Read(new SampleTable(path, "t") { Limit = MaxCaptureSamples, IgnoresAxis = step is not null }, 2, step);

    private static Waveform Read(SampleTable table, int fewest, double? givenStep)
    {
        if (IsParquet(table.Path))
        {
            Task.Run(() => ParquetSamples.ReadAsync(table)).GetAwaiter().GetResult();
        }
        else
        {
            CsvSamples.Read(table);
        }

        (ColumnName time, ColumnName re, ColumnName im) = table.Columns.Units;
        (double start, double step) = givenStep is { } seconds ? (0, seconds * time.Divisor) : EvenGrid.Fit(table, fewest);
        return new Waveform(start / time.Divisor, step / time.Divisor, Convert(table.Values, re, im))
        {
            SamplesY = table.Columns.Y is { } y ? Convert(table.ValuesY, y.RealUnit, y.ImaginaryUnit) : null,
            TimeUnit = time.Unit,
            FieldUnit = re.Unit == ColumnUnit.Unstated ? table.Columns.Y?.RealUnit.Unit ?? re.Unit : re.Unit,
        };
    }

    /// <summary>Refuses, before any work is done, a path that <see cref="Write"/> would refuse for its name.</summary>
    internal static void CheckOutput(string path)
    {
        _ = IsParquet(path);
        if (Directory.Exists(path))
        {
            throw new Place(path).Error("", "This is a folder.", "Give the path of a file.");
        }
    }

    /// <summary>Writes every digit. An older file stays as it is until the new one is whole.</summary>
    /// <exception cref="InputException">The path is a folder, or its extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(string path, Waveform waveform, string axis = "t")
    {
        ArgumentNullException.ThrowIfNull(waveform);
        if (waveform.SamplesY is { } y && y.Length != waveform.Samples.Length)
        {
            throw new ArgumentException($"There are {waveform.Samples.Length} samples of x, and {y.Length} of y.", nameof(waveform));
        }

        RequireAxis(axis);
        CheckOutput(path);
        char separator = path.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) ? '\t' : ',';
        StagedFile.Write(path, IsParquet(path)
            ? stream => Task.Run(() => ParquetSamples.WriteAsync(stream, waveform, axis)).GetAwaiter().GetResult()
            : stream => CsvSamples.Write(stream, waveform, axis, separator));
    }

    // Empties the list, so that a long capture is never held twice.
    private static Complex[] Convert(List<Complex> values, ColumnName re, ColumnName im)
    {
        Collect(values.Count);
        Complex[] converted = [.. values.Select(value => new Complex(value.Real / re.Divisor, value.Imaginary / im.Divisor))];
        values.Clear();
        values.TrimExcess();
        return converted;
    }

    private static void Collect(int samples)
    {
        if (samples > MaxSamples)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private static void RequireAxis(string axis)
    {
        if (axis is not ("t" or "xi"))
        {
            throw new ArgumentException("The axis must be \"t\" or \"xi\".", nameof(axis));
        }
    }

    private static bool IsParquet(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".PARQUET" or ".PQ" => true,
        ".CSV" or ".TSV" or ".TXT" or ".DAT" => false,
        _ => throw new Place(path).Error("", "The extension names no waveform format.", "Use a .csv or a .parquet file."),
    };
}
