using System.Globalization;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Cli.Display;

/// <summary>Numbers as people read them. The files and the JSON keep every digit.</summary>
internal static class Pretty
{
    private static readonly string[] s_prefixes = ["f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];

    public static string Of(double value) => value.ToString(
        Math.Abs(value) switch { 0 => "\\0", < 1e-3 or >= 1e7 => "0.###e0", >= 1e3 => "0.#", _ => "G4" }, CultureInfo.InvariantCulture);

    public static string Of(Length length) => $"{Of(length.Kilometers)} km";

    public static string Of(Decibels level) => $"{Hundredths(level.Value)} dB";

    public static string Of(Power power) => power.Watts > 0 ? $"{Hundredths(power.Dbm)} dBm" : "0 W";

    public static string Probability(double value) => value == 0 ? "0" : value.ToString("0.00e0", CultureInfo.InvariantCulture);

    public static string Prefixed(double value, string unit)
    {
        // The margin keeps 0.99999 from being printed as 1000 m.
        int thousands = value == 0 ? 0 : (int)Math.Clamp(Math.Floor(Math.Log10(Math.Abs(value) * 1.00005) / 3), -5, 4);
        return $"{Of(value / Math.Pow(1000, thousands))} {s_prefixes[thousands + 5]}{unit}";
    }

    public static string Time(double seconds) => seconds switch
    {
        < 10 => seconds.ToString("0.0 s", CultureInfo.InvariantCulture),
        < 120 => seconds.ToString("0 s", CultureInfo.InvariantCulture),
        < 7200 => (seconds / 60).ToString("0 min", CultureInfo.InvariantCulture),
        _ => (seconds / 3600).ToString("0.0 h", CultureInfo.InvariantCulture),
    };

    /// <summary>Rising numbers as their runs: 0-3 and 7. Consecutive numbers share the difference from their index.</summary>
    public static IEnumerable<string> Runs(IEnumerable<int> numbers) => numbers.Index()
        .GroupBy(pair => pair.Item - pair.Index, pair => pair.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}");

    /// <summary>A title and aligned rows; a row with no value is left out.</summary>
    public static string Table(string title, params (string Name, string? Value)[] rows)
    {
        int width = rows.Max(row => row.Name.Length);
        IEnumerable<string> lines = rows.Where(row => row.Value is not null).Select(row => $"  {row.Name.PadRight(width)}  {row.Value}");
        return string.Join(Environment.NewLine, lines.Prepend(title).Select(PlainTextWriter.OneLine));
    }

    // Adding 0 turns −0 into 0.
    public static string Hundredths(double value) => (Math.Round(value, 2) + 0.0).ToString("F2", CultureInfo.InvariantCulture);
}
