using System.Globalization;
using NftLinkSim.Input;
using NftLinkSim.Reports;
using NftLinkSim.Results;

namespace NftLinkSim.Cli.Display;

/// <summary>What is printed for a sweep, or for several runs: a line for each point, and for each group if it has several.</summary>
internal static class SweepTable
{
    // Longer values, such as whole blocks, go below the table.
    private const int WidestCell = 24;

    private const string Model = "GN model/dB";

    private static readonly string[] s_metrics =
    [
        "km", "BER", "95 % interval", "Q/dB", "EVM/dB", "SNR/dB", Model, "bursts", "gross Gbit/s", "GHz", "achievable Gbit/s", "bit/s/Hz",
        "",
    ];

    public static string Format(string name, IReadOnlyList<PointResult> points) =>
        PlainTextWriter.OneLine(name) + Environment.NewLine + Lines([], [.. points.Select(point => (Array.Empty<string>(), point))]);

    public static string Compare(IReadOnlyList<ResultSet> runs) =>
        Lines(["folder"], [.. runs.SelectMany(run => run.Points, (run, point) => (new[] { Cell(run.Directory) }, point))]);

    private static string Lines(string[] keyTitles, (string[] Keys, PointResult Point)[] points)
    {
        OrderedDictionary<string, string> notes = [];
        string Short(string text) => text.Length <= WidestCell ? text
            : notes.TryGetValue(text, out string? mark) ? mark
            : notes[text] = $"({notes.Count + 1})";

        string[] swept = [.. PointTable.SweptNames(points.Select(row => row.Point))];
        IEnumerable<string> Swept(PointResult point) =>
            swept.Select(name => point.Swept.TryGetValue(name, out object? value) ? Short(Cell(value)) : "");

        string[][] rows =
        [
            [.. keyTitles, "point", .. swept.Select(Cell), .. s_metrics],
            .. points.SelectMany(row => (string[][])
            [
                [.. row.Keys, Cell(row.Point.Point), .. Swept(row.Point), .. Figures(row.Point)],
                .. row.Point.Groups.Where(_ => row.Point.Groups.Count > 1).Select(group => (string[])
                    [.. row.Keys.Select(_ => ""), Cell(group.LabelAmong(row.Point.Groups)), .. swept.Select(_ => ""), .. Figures(group)]),
            ]),
        ];
        if (points.All(row => row.Point.GaussianNoiseSnr is null))
        {
            int model = Array.LastIndexOf(rows[0], Model);
            rows = [.. rows.Select(row => (string[])[.. row[..model], .. row[(model + 1)..]])];
        }

        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return string.Join(Environment.NewLine,
        [
            .. rows.Select(row => string.Concat(row.Select((cell, column) => cell.PadLeft(widths[column] + 2))).TrimEnd()),
            .. notes.Select(note => $"  {note.Value} {note.Key}"),
        ]);
    }

    private static string Cell(object? value) => value switch
    {
        null => "-",
        bool flag => flag ? "true" : "false",
        double number => NumberText.Format(number),
        _ => PlainTextWriter.OneLine(Convert.ToString(value, CultureInfo.InvariantCulture)!),
    };

    private static string[] Figures(GroupResult group) =>
    [
        "", Pretty.Probability(group.Ber), "", "",
        group.Evm is { } evm ? Pretty.Hundredths(evm.Value) : "-",
        group.Snr is { } snr ? Pretty.Hundredths(snr.Value) : "-",
        "", "", "", "", Pretty.Of(group.AchievableRate / 1e9), "", "",
    ];

    private static string[] Figures(PointResult point) => point.Refusal is not null ? [.. s_metrics[1..].Select(_ => "-"), "refused"] :
    [
        Pretty.Of(point.Distance.Kilometers),
        Pretty.Probability(point.Ber),
        $"{Pretty.Probability(point.BerLow)} to {Pretty.Probability(point.BerHigh)}",
        point.Q is { } q ? Pretty.Hundredths(q.Value) : point.QLow is { } low ? $"> {Pretty.Hundredths(low.Value)}" : "-",
        point.Evm is { } evm ? Pretty.Hundredths(evm.Value) : "-",
        point.Snr is not { } snr ? "-"
            : Pretty.Hundredths(snr.Value) + (point.SnrHigh is { } high ? $" ± {Pretty.Hundredths(high.Value - snr.Value)}" : ""),
        point.GaussianNoiseSnr is { } model ? Pretty.Hundredths(model.Value) : "-",
        Cell(point.Bursts),
        Rates.OfAll(point, Pretty.Of(point.BitRate / 1e9)),
        Rates.Band(point) is { } band ? Rates.OfAll(point, Pretty.Of(band)) : "-",
        point.AchievableRate is { } rate ? Rates.OfAll(point, Pretty.Of(rate / 1e9)) : "-",
        point.AchievableEfficiency is { } efficiency ? Pretty.Of(efficiency) : "-",
        point.IsComplete ? "" : "incomplete",
    ];
}
