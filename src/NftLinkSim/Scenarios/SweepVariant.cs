namespace NftLinkSim;

/// <summary>A named set of changes to a scenario.</summary>
/// <param name="name">What the <c>variant</c> column shows.</param>
/// <param name="changes">Paths and values, as for <see cref="SweepAxis.Over"/>; none for the scenario as it is.</param>
public sealed class SweepVariant(string name, params IReadOnlyList<(string Path, object? Value)> changes)
{
    /// <summary>What the <c>variant</c> column shows.</summary>
    public string Name { get; } = name;

    /// <summary>The keys that it sets.</summary>
    public IReadOnlyList<(string Path, object? Value)> Changes { get; } = [.. changes];
}
