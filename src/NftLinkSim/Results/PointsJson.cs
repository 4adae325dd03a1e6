using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NftLinkSim.Results;

/// <summary>The rows of points.parquet as <c>{"points": [ROW, …]}</c>.</summary>
internal static class PointsJson
{
    public static string Format(IEnumerable<PointResult> points)
    {
        var root = new JsonObject { ["points"] = new JsonArray([.. points.Select(Row)]) };
        return root.ToJsonString(new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    private static JsonObject Row(PointResult point)
    {
        List<KeyValuePair<string, object?>> cells =
            [.. ResultFormat.PointColumns.Select(column => KeyValuePair.Create(column.Field.Name, column.Value(point)))];
        cells.InsertRange(1, point.Swept);
        return new(cells.Select(cell => KeyValuePair.Create(cell.Key, Node(cell.Value))));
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
