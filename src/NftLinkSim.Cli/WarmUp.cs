using NftLinkSim.Results;

namespace NftLinkSim.Cli;

/// <summary>
/// Parquet.Net's generic code cannot be precompiled, and the JIT takes a quarter of a short run for it. Writing a table that nobody reads
/// moves that work to a core that is idle while the scenario is read.
/// </summary>
internal static class WarmUp
{
    public static void Parquet()
    {
        Column<int>[] columns =
        [
            Column<int>.Required("a", n => n), Column<int>.Required("b", n => (long)n), Column<int>.Required("c", n => (double)n),
            Column<int>.Optional<int>("d", n => n), Column<int>.Optional<long>("e", n => n), Column<int>.Finite("f", n => n),
            Column<int>.Required("g", n => n > 0), Column<int>.Text("h", _ => "text"),
        ];
        using var stream = new MemoryStream();
        var table = new ParquetTable<int>(stream, columns, []);
        table.Add(Enumerable.Range(0, 64));
        table.Complete();
    }
}
