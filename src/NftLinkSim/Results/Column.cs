using NftLinkSim.Metrics;
using Parquet;
using Parquet.Schema;

namespace NftLinkSim.Results;

/// <summary>A column of a result table: its name and type, and how to get its value from a row.</summary>
internal sealed record Column<TRow>
{
    public required DataField Field { get; init; }

    public required Func<TRow, object?> Value { get; init; }

    public EncodingHint Encoding { get; private init; }

    /// <summary>An array for so many of the column's cells.</summary>
    public required Func<int, Array> NewCells { get; init; }

    /// <summary>Puts a row's value into the cell with the given index.</summary>
    public required Action<TRow, Array, int> Store { get; init; }

    /// <summary>Writes so many of the first cells.</summary>
    public required Func<ParquetRowGroupWriter, Array, int, Task> WriteAsync { get; init; }

    public required Func<ParquetRowGroupReader, Array, ValueTask> ReadAsync { get; init; }

    public static Column<TRow> Required<T>(string name, Func<TRow, T> value)
        where T : struct
    {
        var field = new DataField(name, typeof(T), isNullable: false);
        return Of(
            field, value, (group, cells, count) => group.WriteAsync<T>(field, ((T[])cells).AsMemory(0, count)),
            (group, cells) => group.ReadAsync(field, ((T[])cells).AsMemory()));
    }

    public static Column<TRow> Optional<T>(string name, Func<TRow, T?> value)
        where T : struct
    {
        var field = new DataField(name, typeof(T), isNullable: true);
        return Of(
            field, value, (group, cells, count) => group.WriteAsync<T>(field, ((T?[])cells).AsMemory(0, count)),
            (group, cells) => group.ReadAsync(field, ((T?[])cells).AsMemory()));
    }

    /// <summary>A real number that is null where it is not finite, as the dBm of no power is.</summary>
    public static Column<TRow> Finite(string name, Func<TRow, double?> value) =>
        Optional<double>(name, row => value(row) is { } number && double.IsFinite(number) ? number : null);

    public static Column<TRow> Text(string name, Func<TRow, string?> value)
    {
        var field = new DataField(name, typeof(string), isNullable: true);
        return Of(
            field, value, (group, cells, count) => group.WriteAsync(field, new ArraySegment<string?>((string?[])cells, 0, count)),
            (group, cells) => group.ReadAsync(field, ((string?[])cells).AsMemory()));
    }

    /// <summary>The column that holds a statistic, for rows that have its cell.</summary>
    public static Column<TRow> Of<TSums>(Statistic<TSums> statistic, Func<TRow, Cells> cells)
    {
        string name = statistic.Name;
        Column<TRow> Typed<T>()
            where T : struct =>
            statistic.Blank is null ? Optional(name, row => (T?)cells(row)[name]) : Required(name, row => (T)cells(row)[name]!);

        return Type.GetTypeCode(statistic.Type) switch
        {
            TypeCode.Int32 => Typed<int>(),
            TypeCode.Int64 => Typed<long>(),
            TypeCode.Double => Typed<double>(),
            TypeCode.Boolean => Typed<bool>(),
            _ => Text(name, row => (string?)cells(row)[name]),
        };
    }

    /// <summary>Stores the first bytes of all values, then the second, and so on. That packs numbers which seldom repeat.</summary>
    public Column<TRow> ByteWise() => this with { Encoding = EncodingHint.ByteSplitStream };

    /// <summary>Stores whole numbers by their differences.</summary>
    public Column<TRow> ByDifferences() => this with { Encoding = EncodingHint.DeltaBinaryPacked };

    private static Column<TRow> Of<T>(
        DataField field,
        Func<TRow, T> value,
        Func<ParquetRowGroupWriter, Array, int, Task> write,
        Func<ParquetRowGroupReader, Array, ValueTask> read) => new()
        {
            Field = field,
            Value = row => value(row),
            NewCells = count => new T[count],
            Store = (row, cells, index) => ((T[])cells)[index] = value(row),
            WriteAsync = write,
            ReadAsync = read,
        };
}
