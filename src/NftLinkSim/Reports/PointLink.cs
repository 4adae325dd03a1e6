using System.Text.Json;
using NftLinkSim.Input;
using NftLinkSim.Results;

namespace NftLinkSim.Reports;

/// <summary>One point's link, as <see cref="LinkMetadata"/> stored it.</summary>
internal sealed class PointLink
{
    private readonly Dictionary<string, double> _derived = [];

    public PointLink(ResultSet results, int point)
    {
        try
        {
            using var json = JsonDocument.Parse(results.Metadata[LinkMetadata.Key]);
            JsonElement Own(JsonProperty key) => key.Value.ValueKind == JsonValueKind.Array ? key.Value[point] : key.Value;

            foreach (JsonProperty key in json.RootElement.GetProperty("derived").EnumerateObject())
            {
                if (Own(key) is { ValueKind: JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False } value)
                {
                    _derived[key.Name] = value.ValueKind == JsonValueKind.Number ? value.GetDouble() : value.GetBoolean() ? 1 : 0;
                }
            }

            foreach (JsonProperty key in json.RootElement.GetProperty("stages").EnumerateObject())
            {
                if (Own(key).GetString() is { } value)
                {
                    Options.Add((key.Name, value, key.Value.ValueKind == JsonValueKind.Array));
                }
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or KeyNotFoundException
            or IndexOutOfRangeException or FormatException)
        {
            throw new Place(Path.Combine(results.Directory, ResultFormat.PointsFile)).Error(
                "", $"The metadata {LinkMetadata.Key} is damaged.", "Copy the table again from the original.");
        }
    }

    /// <summary>Every stage's type and options, by their paths.</summary>
    public List<(string Path, string Value, bool IsSwept)> Options { get; } = [];

    /// <summary>Whether the data are on b/a. Release 0.1.0 did not store this, and had one such modulator.</summary>
    public bool UsesReflection => this["uses_reflection"] is { } flag
        ? flag == 1
        : Options.Exists(option => option is ("modulator.type", "reflection", _));

    /// <summary>A derived parameter; 1 or 0 for a flag, and null for what is absent.</summary>
    public double? this[string name] => _derived.TryGetValue(name, out double value) ? value : null;
}
