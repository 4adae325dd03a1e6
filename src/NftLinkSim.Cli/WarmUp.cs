using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Reports;
using NftLinkSim.Results;
using NftLinkSim.Transforms;

namespace NftLinkSim.Cli;

/// <summary>
/// Vector kernels and most generic code cannot be precompiled, so loading and compiling takes most of a short run. Small jobs whose
/// results nobody sees move that work to a core that is idle while the scenario is read. They go in the order of their need.
/// </summary>
internal static class WarmUp
{
    public static void Run()
    {
        Transform();
        SymbolGroup group = new() { Name = "", Constellation = new([1, -1]), Count = 1 };
        Table(ResultFormat.SymbolColumns, default(SymbolRow) with { Group = group });
        Table(ResultFormat.SpectrumColumns, new SpectrumRow(0, 0, Tap.Launch) { Carrier = 0, B = Complex.One });
        Figure();
    }

    private static void Transform()
    {
        var grid = new TimeGrid(-16, 16, 256);
        var samples = new Complex[grid.Count];
        for (int n = 0; n < samples.Length; n++)
        {
            samples[n] = 1 / Math.Cosh(grid[n]);
        }

        new ForwardNft(grid).Discrete(samples);
    }

    private static void Table<TRow>(IReadOnlyList<Column<TRow>> columns, TRow row)
    {
        using var stream = new MemoryStream();
        var written = new ParquetTable<TRow>(stream, columns, ResultFormat.Metadata("", []));
        written.Add([row, row]);
        written.Complete();

        using var read = new StoredTable("", stream);
        _ = read.Rows<int>(0, group =>
        {
            foreach (Column<TRow> column in columns)
            {
                group.Cells(column.Field.Name);
            }

            return index => index;
        }).Count();
    }

    private static void Figure()
    {
        var sheet = new Sheet("");
        sheet.Legend(("line", Pen.Line(0)));
        Panel panel = sheet.Row(Axes.Linear("x", new Extent(0, 1).Padded()), Axes.Linear("y", Extent.Of([0, 1]).Padded()), 100);
        panel.Trace(Pen.Line(0), n => n, [0, 1]);
        panel.Draw(Pen.Series(1), [new(0, 1), new(1, 0)]);
        sheet.Finish("", "note");
    }
}
