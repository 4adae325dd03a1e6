namespace NftLinkSim.Abstractions;

internal static class SymbolGroups
{
    /// <summary>The name of the group of a modulator that has only one.</summary>
    public const string DefaultName = "data";

    /// <summary>Each group with the places of its symbols in a burst.</summary>
    public static (SymbolGroup Group, Range Symbols)[] Places(this IReadOnlyList<SymbolGroup> groups)
    {
        int end = 0;
        return [.. groups.Select(group => (group, end..(end += group.Count)))];
    }
}
