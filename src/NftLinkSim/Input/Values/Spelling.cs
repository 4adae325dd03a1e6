namespace NftLinkSim.Input;

/// <summary>Helps messages name what was written and what was meant.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;

    /// <summary>The user's text, short and on one line.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(text.Take(LongestQuote).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > LongestQuote ? "…" : "")}'";

    /// <summary>The name that a misspelt one most likely stands for, if any is near.</summary>
    public static string? Nearest(string written, IEnumerable<string> names)
    {
        string word = Letters(written);
        return word.Length > LongestQuote ? null : names
            .Select(name => (Name: name, Distance: Distance(word, Letters(name))))
            .Where(match => match.Distance <= Math.Max(1, (word.Length + 1) / 3)
                || (word.Length >= 4 && Letters(match.Name).Contains(word, StringComparison.Ordinal)))
            .OrderBy(match => match.Distance).Select(match => match.Name).FirstOrDefault();
    }

    /// <summary>The nearest name, if there is one, and then all of them.</summary>
    public static string Suggest(string written, IReadOnlyCollection<string> names, string plural) =>
        (Nearest(written, names) is { } nearest ? $"Did you mean {nearest}? " : "")
        + (names.Count == 0 ? $"There are no {plural}." : $"The {plural} are {string.Join(", ", names)}.");

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // The edit distance, with a swap of neighbours as one edit.
    private static int Distance(string a, string b)
    {
        int[,] d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(d[i - 1, j], d[i, j - 1]) + 1, d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
