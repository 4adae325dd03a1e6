using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using NftLinkSim.Input;
using NftLinkSim.Messages;
using NftLinkSim.Results;

namespace NftLinkSim.Storage;

/// <summary>The keys of one point, read from a scenario that has every default filled in. No stage is needed to read them.</summary>
internal sealed class PointKeys
{
    private const string BurstsKey = "bursts", ErrorsKey = "stop.bit_errors";
    private const int MostNamed = 8;

    private readonly Func<InputNode> _root;

    private PointKeys(Func<InputNode> root, int stream)
    {
        (_root, Stream) = (root, stream);
        SortedDictionary<string, string> keys = Flatten(root());
        long Count(string key) => keys.TryGetValue(key, out string? text) ? long.Parse(text, CultureInfo.InvariantCulture) : long.MaxValue;
        (Bursts, StopAt) = (Count(BurstsKey), Count(ErrorsKey));
        Frames = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', keys.Where(key => DecidesFrames(key.Key))))));
    }

    public int Stream { get; }

    /// <summary>A digest of the keys that decide what a frame holds. It leaves out those that decide how many frames there are.</summary>
    public string Frames { get; }

    public long Bursts { get; }

    /// <summary>The bit errors at which the point stops; the largest number if it never does.</summary>
    public long StopAt { get; }

    public static PointKeys[] Of(string yaml)
    {
        var document = InputDocument.Parse(yaml, ResultFormat.ScenarioFile);
        var streams = document.Root.Child(Scenario.StreamsKey)?.Value as ListNode;
        int StreamOf(int point) => streams?.Items[point] is ScalarNode own ? int.Parse(own.Text, CultureInfo.InvariantCulture) : point;
        return
        [
            .. Enumerable.Range(0, document.Sweep?.Count ?? 1)
                .Select(point => new PointKeys(() => document.Sweep?.RootOf(point) ?? document.Root, StreamOf(point))),
        ];
    }

    /// <summary>Whether this point keeps every frame of a stored one, if both have the same stream.</summary>
    public bool Extends(PointKeys stored) => Frames == stored.Frames && Bursts >= stored.Bursts && StopAt >= stored.StopAt;

    /// <summary>The keys in which the most similar of some points differs from this one, each with both values.</summary>
    public string Differences(IEnumerable<PointKeys> others, string here = "in the folder", string there = "now")
    {
        SortedDictionary<string, string> own = Flatten(_root());
        string[] changed = others.Select(other => Flatten(other._root())).Select(other => own.Keys.Union(other.Keys)
            .Where(key => own.GetValueOrDefault(key) != other.GetValueOrDefault(key))
            .Select(key => $"{key} ({Value(own, key)} {here}, {Value(other, key)} {there})").ToArray()).MinBy(keys => keys.Length)!;
        return string.Join(", ", changed.Take(MostNamed)) + (changed.Length > MostNamed ? $", and {changed.Length - MostNamed} more" : "");

        static string Value(SortedDictionary<string, string> keys, string key) =>
            keys.TryGetValue(key, out string? text) ? Spelling.Quote(text)[1..^1] : "not set";
    }

    private static bool DecidesFrames(string key) => key is not (BurstsKey or ErrorsKey);

    private static SortedDictionary<string, string> Flatten(InputNode root)
    {
        SortedDictionary<string, string> keys = new(StringComparer.Ordinal);
        Add("", root);
        return keys;

        void Add(string path, InputNode node)
        {
            switch (node)
            {
                case MapNode map:
                    foreach (MapEntry entry in map.Entries.Where(entry => path.Length > 0 || entry.Key != Scenario.StreamsKey))
                    {
                        Add(KeyPath.Join(path, entry.Key), entry.Value);
                    }

                    break;
                case ListNode list:
                    foreach ((int index, InputNode item) in list.Items.Index())
                    {
                        Add(KeyPath.Join(path, index), item);
                    }

                    break;
                case ScalarNode { IsNull: false } scalar:
                    keys[path] = scalar.Text;
                    break;
            }
        }
    }
}
