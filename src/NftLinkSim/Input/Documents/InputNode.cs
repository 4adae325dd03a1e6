using NftLinkSim.Messages;

namespace NftLinkSim.Input;

/// <summary>A value in a document. Nodes never change, so an alias is simply a second reference to one.</summary>
internal abstract record InputNode(Place Place)
{
    /// <summary>A block's key or a list's item.</summary>
    public MapEntry? Child(string key) => this switch
    {
        MapNode map => map.Find(key),
        ListNode { Items: var items } when KeyPath.IsIndex(key, out int i) && i < items.Count => new(items[i].Place, key, items[i]),
        _ => null,
    };
}

/// <summary>A word or a number, as it was written.</summary>
internal sealed record ScalarNode(Place Place, string Text, bool IsQuoted) : InputNode(Place)
{
    public bool IsEmpty => !IsQuoted && Text.Length == 0;

    public bool IsNull => !IsQuoted && Text is "~" or "null" or "Null" or "NULL";
}

internal sealed record ListNode(Place Place, IReadOnlyList<InputNode> Items) : InputNode(Place);

/// <summary>Keys and their values in the order written. Keys are compared without regard to letter case.</summary>
internal sealed record MapNode(Place Place, IReadOnlyList<MapEntry> Entries) : InputNode(Place)
{
    public MapEntry? Find(string key) => Entries.FirstOrDefault(entry => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
}

internal sealed record MapEntry(Place Place, string Key, InputNode Value);
