using System.Buffers;
using Parquet;
using Parquet.Schema;

namespace NftLinkSim.Results;

/// <summary>A column of a result table: its name and type, and how to get its value from a row.</summary>
internal sealed class Column<TRow>
{
    private readonly Func<ParquetRowGroupWriter, List<TRow>, Task> _write;

    private Column(DataField field, Func<TRow, object?> value, Func<ParquetRowGroupWriter, List<TRow>, Task> write) =>
        (Field, Value, _write) = (field, value, write);

    public DataField Field { get; }

    public Func<TRow, object?> Value { get; }

    public static Column<TRow> Required<T>(string name, Func<TRow, T> value)
        where T : struct
    {
        var field = new DataField(name, typeof(T), isNullable: false);
        return new(field, row => value(row), (group, rows) => Gather(rows, value, values => group.WriteAsync<T>(field, values)));
    }

    public static Column<TRow> Optional<T>(string name, Func<TRow, T?> value)
        where T : struct
    {
        var field = new DataField(name, typeof(T), isNullable: true);
        return new(field, row => value(row), (group, rows) => Gather(rows, value, values => group.WriteAsync<T>(field, values)));
    }

    /// <summary>A real number that is null where it is not finite, as the dBm of no power is.</summary>
    public static Column<TRow> Finite(string name, Func<TRow, double?> value) =>
        Optional<double>(name, row => value(row) is { } number && double.IsFinite(number) ? number : null);

    public static Column<TRow> Text(string name, Func<TRow, string?> value)
    {
        var field = new DataField(name, typeof(string), isNullable: true);
        return new(field, value, (group, rows) => group.WriteAsync(field, rows.ConvertAll(row => value(row))));
    }

    public Task WriteAsync(ParquetRowGroupWriter group, List<TRow> rows) => _write(group, rows);

    private static async Task Gather<T>(List<TRow> rows, Func<TRow, T> value, Func<ReadOnlyMemory<T>, Task> write)
    {
        T[] values = ArrayPool<T>.Shared.Rent(rows.Count);
        for (int i = 0; i < rows.Count; i++)
        {
            values[i] = value(rows[i]);
        }

        await write(values.AsMemory(0, rows.Count)).ConfigureAwait(false);
        ArrayPool<T>.Shared.Return(values);
    }
}
