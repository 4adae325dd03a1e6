using System.Buffers;
using System.Globalization;

namespace NftLinkSim.Results;

/// <summary>The rows of points.parquet as CSV (RFC 4180), with every digit. A null is an empty cell.</summary>
internal static class PointsCsv
{
    private static readonly SearchValues<char> s_needQuotes = SearchValues.Create(",;\t\"\r\n");

    public static string Format(PointTable table) =>
        string.Join(Environment.NewLine, table.Rows.Prepend([.. table.Columns]).Select(row => string.Join(',', row.Select(Cell))));

    private static string Cell(object? value) => value switch
    {
        null => "",
        bool flag => flag ? "true" : "false",

        // A spreadsheet runs a text that starts as a formula does, quoted or not.
        string text => Quoted(text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
    };

    private static string Quoted(string text) => text.Length == 0 || text.AsSpan().ContainsAny(s_needQuotes)
        ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : text;
}
