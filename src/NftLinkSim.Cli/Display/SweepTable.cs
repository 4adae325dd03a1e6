using System.Globalization;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Display;

/// <summary>What <c>run</c> prints for a sweep: a line for each point.</summary>
internal static class SweepTable
{
    // Longer values, such as whole blocks, go below the table.
    private const int WidestCell = 24;

    private static readonly string[] Metrics = ["km", "BER", "95 % interval", "Q/dB", "EVM/dB", "bursts", ""];

    public static string Format(string name, IReadOnlyList<PointResult> points)
    {
        OrderedDictionary<string, string> notes = [];
        string Short(string text) => text.Length <= WidestCell ? text
            : notes.TryGetValue(text, out string? mark) ? mark
            : notes[text] = $"({notes.Count + 1})";

        string[][] rows =
        [
            ["point", .. points[0].Swept.Keys, .. Metrics],
            .. points.Select(point => (string[])[Cell(point.Point), .. point.Swept.Values.Select(Cell).Select(Short), .. Figures(point)]),
        ];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        return string.Join(Environment.NewLine,
        [
            name,
            .. rows.Select(row => string.Concat(row.Select((cell, column) => cell.PadLeft(widths[column] + 2))).TrimEnd()),
            .. notes.Select(note => $"  {note.Value} {note.Key}"),
        ]);
    }

    private static string Cell(object? value) => value switch
    {
        null => "-",
        bool flag => flag ? "true" : "false",
        double number => NumberText.Format(number),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!.ReplaceLineEndings(" "),
    };

    private static string[] Figures(PointResult point) =>
    [
        Figure.Of(point.Distance.Kilometers),
        Figure.Probability(point.Ber),
        $"{Figure.Probability(point.BerLow)} to {Figure.Probability(point.BerHigh)}",
        point.Q is { } q ? Figure.Hundredths(q.Value) : point.QLow is { } low ? $"> {Figure.Hundredths(low.Value)}" : "-",
        point.Evm is { } evm ? Figure.Hundredths(evm.Value) : "-",
        Cell(point.Bursts),
        point.IsComplete ? "" : "incomplete",
    ];
}
