using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NftLinkSim.Results;

/// <summary>The rows of points.parquet as <c>{"points": [ROW, …]}</c>.</summary>
internal static class PointsJson
{
    public static string Format(IEnumerable<PointResult> points) => Format(PointTable.Of(points.ToList()));

    public static string Format(PointTable table)
    {
        JsonObject Row(object?[] cells) => new(table.Columns.Zip(cells, (name, cell) => KeyValuePair.Create(name, Node(cell))));
        var root = new JsonObject { ["points"] = new JsonArray([.. table.Rows.Select(Row)]) };
        return root.ToJsonString(new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    private static JsonNode? Node(object? value) => value switch
    {
        bool flag => (JsonNode)flag,
        int number => (JsonNode)number,
        long number => (JsonNode)number,
        double number => (JsonNode)number,
        _ => (JsonNode?)(string?)value,
    };
}
