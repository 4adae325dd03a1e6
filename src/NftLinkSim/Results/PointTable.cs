namespace NftLinkSim.Results;

/// <summary>Rows of points.parquet as cells, each an int, a long, a double, a bool, a string or null.</summary>
internal sealed record PointTable(IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    public static PointTable Of(IReadOnlyList<PointResult> points) => Of(points, [.. SweptNames(points)]);

    /// <summary>Several runs are told apart by two more columns, and share the swept columns of all.</summary>
    public static PointTable Of(IReadOnlyList<ResultSet> runs)
    {
        string[] swept = [.. runs.SelectMany(run => run.Axes, (_, axis) => axis.Name).Distinct()];
        PointTable[] tables = [.. runs.Select(run => Of(run.Points, swept))];
        return runs.Count == 1 ? tables[0] : new(
            ["folder", "name", .. tables[0].Columns],
            [.. runs.SelectMany((run, i) => tables[i].Rows.Select(row => (object?[])[run.Directory, run.Name, .. row]))]);
    }

    public static IEnumerable<string> SweptNames(IEnumerable<PointResult> points) =>
        points.SelectMany(point => point.Swept.Keys).Distinct();

    private static PointTable Of(IReadOnlyList<PointResult> points, string[] swept)
    {
        Column<PointResult>[] figures = [.. ResultFormat.PointColumns.Skip(1)];
        object?[] Row(PointResult point) =>
        [
            point.Point,
            .. swept.Select(name => point.Swept.GetValueOrDefault(name)),
            .. figures.Select(column => column.Value(point)),
        ];

        return new(["point", .. swept, .. figures.Select(column => column.Field.Name)], [.. points.Select(Row)]);
    }
}
