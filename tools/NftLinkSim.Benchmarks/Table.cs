namespace NftLinkSim.Benchmarks;

/// <summary>Prints a Markdown table, a row at a time. A figure that does not exist is an empty cell.</summary>
internal static class Table
{
    public static void Head(params string[] titles)
    {
        Row(titles);
        Row([.. titles.Select((_, column) => column == 0 ? "---" : "---:")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Number(double? value) => value is >= 100 ? $"{value:F0}" : $"{value:G3}";

    public static string Error(double? value) => $"{value:0.0e0}";

    public static string Time(double? seconds) => seconds switch
    {
        null => "",
        < 1e-3 => $"{Number(1e6 * seconds)} µs",
        < 1 => $"{Number(1e3 * seconds)} ms",
        _ => $"{Number(seconds)} s",
    };
}
