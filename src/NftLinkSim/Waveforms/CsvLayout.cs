using System.Text.RegularExpressions;
using NftLinkSim.Input;

namespace NftLinkSim.Waveforms;

/// <summary>A text file's separator and columns, found from its first lines.</summary>
/// <param name="Separator">A space stands for any run of white space.</param>
/// <param name="Names">The columns' names, or the names they are taken to have in a file with no header.</param>
/// <param name="Columns">Where the samples are.</param>
internal sealed partial record CsvLayout(char Separator, IReadOnlyList<string> Names, SampleColumns Columns)
{
    private const string Separators = ";\t,| ";

    public static bool IsComment(string line) => line.AsSpan().TrimStart(" \t\"") is ['#' or '%', ..] && !SpreadsheetError().IsMatch(line);

    public static bool IsBlank(string line) => line.AsSpan().Trim(Separators + "\"\u00A0\u001A").IsEmpty;

    /// <summary>The layout that a line declares, if it names all three columns.</summary>
    public static CsvLayout? FromHeader(string line, string axis, Place place)
    {
        foreach (char separator in Separators)
        {
            string[] names = NamesIn(line, separator);
            if (SampleColumns.Recognize(names, axis) == 3)
            {
                return new CsvLayout(separator, names, SampleColumns.Find(names, axis, place));
            }
        }

        return null;
    }

    /// <summary>The layout of a file whose first row of numbers is this line, if it is such a row.</summary>
    public static CsvLayout? FromData(string line, IReadOnlyList<(string Text, Place Place)> above, string axis, Place place)
    {
        (char separator, string[] cells) = Separators.Select(separator => (separator, Cells: NamesIn(line, separator)))
            .MaxBy(split => split.Cells.Length < 2 ? 0 : (double)split.Cells.Count(IsNumber) / split.Cells.Length);
        int numbers = cells.Count(IsNumber);
        if (numbers < 2 || 2 * numbers <= cells.Length)
        {
            return null;
        }

        // NumPy writes the header as a comment, and not always with the rows' separator.
        foreach ((string text, Place where) in above.Reverse())
        {
            if (NamesIn(text, separator) is [var first, ..] && IsNumber(first))
            {
                throw where.Error("", "This line starts as a sample does, but is no row of numbers.",
                    "Complete the row, or start it with # if it is a title.");
            }

            string bare = text.TrimStart(' ', '\t', '#', '%');
            string[] names = $"{separator}{Separators}".Select(other => NamesIn(bare, other))
                .FirstOrDefault(split => split.Length == cells.Length && SampleColumns.Recognize(split, axis) > 0)
                ?? NamesIn(bare, separator);
            bool isKnown = SampleColumns.Recognize(names, axis) > 0;
            bool isHeader = IsComment(text)
                ? (isKnown && names.Length == cells.Length) || SampleColumns.Recognize(names, axis) > 1
                : names.Length == cells.Length || (isKnown && (separator != ' ' || SampleColumns.Recognize(names[..1], axis) > 0));
            if (isHeader || OtherHeader().IsMatch(bare))
            {
                return new CsvLayout(separator, names, SampleColumns.Find(names, axis, where));
            }
        }

        return cells.Length switch
        {
            2 => new CsvLayout(separator, [axis, "column 2"], new SampleColumns(0, 1, null) { NeedsProof = true }),
            3 => new CsvLayout(separator, [axis, "re", "im"], new SampleColumns(0, 1, 2)),
            _ => throw place.Error("", $"There are {cells.Length} columns and no header to tell them apart.",
                $"Add a first line that names {axis}, re and im. With decimal commas, separate the columns with semicolons."),
        };
    }

    /// <summary>Cuts a line at each separator outside quotes and brackets, and trims the cells.</summary>
    public static void Split(string line, char separator, List<Range> cells)
    {
        cells.Clear();
        (int start, bool inQuotes, bool inBrackets) = (0, false, false);
        for (int i = 0; i <= line.Length; i++)
        {
            char c = i < line.Length ? line[i] : separator;
            inQuotes ^= c == '"';
            inBrackets = separator == ' ' && (c == '(' || (inBrackets && c != ')'));
            if (i == line.Length || (!inQuotes && !inBrackets && (c == separator || (separator == ' ' && char.IsWhiteSpace(c)))))
            {
                ReadOnlySpan<char> cell = line.AsSpan(start..i).TrimStart(" \t\u00A0\"");
                if (separator != ' ' || i > start)
                {
                    cells.Add((i - cell.Length)..(i - cell.Length + cell.TrimEnd(" \t\u00A0\"").Length));
                }

                start = i + 1;
            }
        }
    }

    // #N/A, #DIV/0! or #### in the first cell of a row of numbers.
    [GeneratedRegex(@"^[\s""]*(#N/?[AV]|#[\p{Lu}/0]+[!?]|#{3,})""?[;\t,|][\s""]*(?:[-+.0-9]|#[\p{Lu}#])")]
    private static partial Regex SpreadsheetError();

    // Such as "time_ps amplitude phase", which is no title: its columns would pass for t, re and im.
    [GeneratedRegex(
        @"^\W*(t|time|tau|xi|ξ)(?!\p{L})(?!.*[\s=:]\d).*(?<!\p{L})(amp|abs|mag|phase|arg|angle|pow|intensity|re\b|im\b|real|imag)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherHeader();

    private static bool IsNumber(string cell) =>
        cell.AsSpan().ContainsAnyInRange('0', '9') && cell[^1] != ',' && NumberText.TryParseComplex(cell.Replace(',', '.'), out _);

    private static string[] NamesIn(string line, char separator)
    {
        List<Range> cells = [];
        Split(line, separator, cells);
        return [.. cells.Select(cell => line[cell]).Reverse().SkipWhile(string.IsNullOrEmpty).Reverse()];
    }
}
