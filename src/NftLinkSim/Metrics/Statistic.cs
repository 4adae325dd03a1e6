namespace NftLinkSim.Metrics;

/// <summary>A column of points.parquet or groups.parquet, and how its cell follows from a run's sums.</summary>
/// <param name="Name">The column's name, which ends in its unit.</param>
/// <param name="Type">The type of its cells.</param>
/// <param name="Blank">The cell of a row without figures. The column may hold nulls only if this is null.</param>
/// <param name="Compute">Gives the cell.</param>
internal sealed record Statistic<TSums>(string Name, Type Type, object? Blank, Func<TSums, object?> Compute)
{
    public static Statistic<TSums> Required<T>(string name, Func<TSums, T> value)
        where T : struct => new(name, typeof(T), default(T), sums => value(sums));

    public static Statistic<TSums> Count(string name, Func<TSums, long?> value) => new(name, typeof(long), null, sums => value(sums));

    /// <summary>A real number that is null where it is not finite, as the dBm of no power is.</summary>
    public static Statistic<TSums> Finite(string name, Func<TSums, double?> value) =>
        new(name, typeof(double), null, sums => value(sums) is { } number && double.IsFinite(number) ? number : null);

    public static Statistic<TSums> Text(string name, Func<TSums, string?> value) => new(name, typeof(string), null, value);
}
