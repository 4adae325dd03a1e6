using NftLinkSim.Abstractions;

namespace NftLinkSim.Metrics;

/// <summary>A row of results by its columns' names, exactly as a table holds it. It never changes, and compares by value.</summary>
internal sealed class Cells
{
    private readonly Dictionary<string, object?> _values;

    private Cells(Dictionary<string, object?> values) => _values = values;

    public object? this[string name] => _values[name];

    public static Cells Of<TSums>(IEnumerable<Statistic<TSums>> columns, Func<Statistic<TSums>, object?> cell) =>
        new(columns.ToDictionary(column => column.Name, cell));

    public Cells With(string name, object? value) => new(new(_values) { [name] = value });

    public long Count(string name) => (long)this[name]!;

    public double? Number(string name) => (double?)this[name];

    /// <summary>A number that is NaN where the cell is null.</summary>
    public double Figure(string name) => Number(name) ?? double.NaN;

    public Decibels? Level(string name) => Number(name) is { } value ? new Decibels(value) : null;

    public Power Power(string name) => Number(name) is { } dbm ? Abstractions.Power.FromDbm(dbm) : default;

    public override bool Equals(object? obj) => obj is Cells other && _values.All(cell => Equals(cell.Value, other[cell.Key]));

    public override int GetHashCode() => HashCode.Combine(this["point"]);
}
