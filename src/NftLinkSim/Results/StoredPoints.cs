using System.Text.Json;
using System.Text.RegularExpressions;
using NftLinkSim.Metrics;

namespace NftLinkSim.Results;

/// <summary>Reads points.parquet and groups.parquet.</summary>
internal static partial class StoredPoints
{
    public static List<StoredAxis> Axes(StoredTable table) =>
        Json(table, "nftlinksim.sweep", sweep => sweep.EnumerateArray().Select(Axis).ToList());

    /// <summary>The scenario's name, and the number of points that its finished run has.</summary>
    public static (string Name, int Points) Plan(StoredTable table) =>
        Json(table, LinkMetadata.Key, link => (Text(link, "name"), link.GetProperty("points").GetInt32()));

    public static List<PointResult> Read(StoredTable table, IReadOnlyList<StoredAxis> axes) =>
    [
        .. table.Rows<PointResult>(point: null, group =>
        {
            Func<int, Cells> cells = Reader(table, group, PointColumns.All, PointColumns.Original.Count);
            (string Name, object?[] Cells)[] swept =
                [.. axes.Select(axis => axis.Name).Distinct().Select(name => (name, group.Cells(name)))];
            return row => Point(cells(row), new(swept.Select(column => KeyValuePair.Create(column.Name, column.Cells[row]))));
        }),
    ];

    /// <summary>The rows of groups.parquet.</summary>
    public static IEnumerable<GroupResult> Groups(StoredTable table) => table.Rows<GroupResult>(point: null, group =>
    {
        Func<int, Cells> cells = Reader(table, group, GroupSums.Columns, always: 0);
        return row => new GroupResult(cells(row));
    });

    private static T Json<T>(StoredTable table, string key, Func<JsonElement, T> read)
    {
        try
        {
            using var document = JsonDocument.Parse(table.Value(key));
            return read(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw table.Damaged($"{key} in its metadata is broken");
        }
    }

    private static StoredAxis Axis(JsonElement axis) =>
        new(Text(axis, "path"), Text(axis, "column"), axis.GetProperty("unit").GetString(), Text(axis, "label"));

    private static string Text(JsonElement block, string key) => block.GetProperty(key).GetString() ?? throw new JsonException();

    // The first columns are always there. Any later one may be newer than the table, and then reads as null.
    private static Func<int, Cells> Reader<TSums>(StoredTable table, StoredGroup group, IReadOnlyList<Statistic<TSums>> columns, int always)
    {
        Dictionary<string, object?[]> stored =
            columns.Select(column => column.Name).Where((name, i) => i < always || table.Has(name)).ToDictionary(name => name, group.Cells);
        return row => Cells.Of(columns, column =>
            stored.GetValueOrDefault(column.Name)?[row] is var cell && (cell is null ? column.Blank is null : cell.GetType() == column.Type)
                ? cell
                : throw table.Damaged($"its column {column.Name} holds no {column.Type.Name}"));
    }

    private static PointResult Point(Cells cells, OrderedDictionary<string, object?> swept) =>
        new() { Cells = cells, Swept = swept, Warnings = cells["warnings"] is string text ? Warnings(text) : [] };

    private static List<SimulationWarning> Warnings(string text) =>
    [
        .. WarningText().Matches(text).Select(line => line.Groups)
            .Select(parts => new SimulationWarning(Code: parts[3].Value, Path: parts[1].Value, Message: parts[2].Value)),
    ];

    // The inverse of SimulationWarning.ToString. A plug-in's message may run over several lines.
    [GeneratedRegex(@"\G(.*?): (.*?) \[([^\[\]\n]*)\](?:\n|\z)", RegexOptions.Singleline)]
    private static partial Regex WarningText();
}
