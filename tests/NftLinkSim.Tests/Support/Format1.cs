namespace NftLinkSim.Tests.Support;

/// <summary>
/// A result folder as release 0.1.0 wrote it: solitons and b-modulation, each at two noise figures.
/// It stands for the folders that users keep. Never regenerate it: if it no longer opens, mend the reader.
/// </summary>
internal static class Format1
{
    public static string Folder { get; } = Path.Combine(Tool.Repository, "tests", "NftLinkSim.Tests", "Results", "Format1");

    public static ScratchFolder Copy()
    {
        var copy = new ScratchFolder();
        foreach (string file in Directory.GetFiles(Folder))
        {
            File.Copy(file, copy[Path.GetFileName(file)]);
        }

        return copy;
    }

    /// <summary>Has DuckDB write a table of the copy with other columns and another format version, or with no metadata.</summary>
    public static void Rewrite(ScratchFolder copy, string table, string columns, string? version = "1", string rows = "true")
    {
        static string Quoted(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

        IEnumerable<string> pairs = Duck.Query(Folder, $"select decode(key), decode(value) from parquet_kv_metadata('@/{table}')")
            .Select(pair => $"{Quoted((string)pair[0]!)}: {Quoted(pair[0] is "nftlinksim.format_version" ? version! : (string)pair[1]!)}");
        string options = version is null ? "" : $"(kv_metadata {{{string.Join(", ", pairs)}}})";
        Duck.Query(Folder, $"copy (select {columns} from '@/{table}' where {rows}) to {Quoted(copy[table])} {options}");
    }
}
