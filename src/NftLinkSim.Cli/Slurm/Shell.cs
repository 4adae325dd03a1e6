namespace NftLinkSim.Cli.Slurm;

/// <summary>Words as a POSIX shell reads them.</summary>
internal static class Shell
{
    public static string Quote(string word) => word.Length > 0 && word.All(c => char.IsAsciiLetterOrDigit(c) || "-_./=:,%+".Contains(c))
        ? word
        : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public static string Join(params IEnumerable<string> words) => string.Join(' ', words.Select(Quote));
}
