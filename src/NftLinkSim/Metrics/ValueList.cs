using System.Collections.ObjectModel;

namespace NftLinkSim.Metrics;

/// <summary>A list that equals any other with the same items, so that the records which hold it compare by value.</summary>
internal sealed class ValueList<T>(IEnumerable<T> items) : ReadOnlyCollection<T>([.. items])
{
    public static ValueList<T> None { get; } = new([]);

    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
