using Parquet;
using Parquet.Schema;

namespace NftLinkSim.Results;

/// <summary>The columns of one row group, by name.</summary>
internal readonly struct StoredGroup(StoredTable table, ParquetRowGroupReader group)
{
    public bool Has(string name) => table.Has(name);

    /// <summary>A column that earlier releases did not write; null if the table lacks it.</summary>
    public T?[]? Later<T>(string name)
        where T : struct => Has(name) ? Optional<T>(name) : null;

    public T[] Required<T>(string name)
        where T : struct
    {
        (StoredTable source, ParquetRowGroupReader rows, DataField field) = (table, group, Field(name, typeof(T)));
        return field.IsNullable
            ? Array.ConvertAll(Optional<T>(name), cell => cell ?? throw source.Damaged($"its column {name} has a null"))
            : table.Decode(async () =>
            {
                var values = new T[rows.RowCount];
                await rows.ReadAsync(field, values.AsMemory());
                return values;
            });
    }

    public T?[] Optional<T>(string name)
        where T : struct
    {
        (ParquetRowGroupReader rows, DataField field) = (group, Field(name, typeof(T)));
        return !field.IsNullable
            ? Array.ConvertAll(Required<T>(name), value => (T?)value)
            : table.Decode(async () =>
            {
                var cells = new T?[rows.RowCount];
                await rows.ReadAsync(field, cells.AsMemory());
                return cells;
            });
    }

    public string?[] Text(string name)
    {
        (ParquetRowGroupReader rows, DataField field) = (group, table.Field(name));
        return table.Decode(async () =>
        {
            string?[] cells = new string?[rows.RowCount];
            await rows.ReadAsync(field, cells.AsMemory());
            return cells;
        });
    }

    /// <summary>A column in the type that the file gives it: each cell an int, a long, a double, a bool, a string or null.</summary>
    public object?[] Cells(string name) => Type.GetTypeCode(table.Field(name).ClrType) switch
    {
        TypeCode.Int32 => Boxed<int>(name),
        TypeCode.Int64 => Boxed<long>(name),
        TypeCode.Double => Boxed<double>(name),
        TypeCode.Boolean => Boxed<bool>(name),
        _ => Text(name),
    };

    private object?[] Boxed<T>(string name)
        where T : struct
    {
        T?[] values = Optional<T>(name);
        object?[] cells = new object?[values.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = values[i];
        }

        return cells;
    }

    private DataField Field(string name, Type type) => table.Field(name) is var field && field.ClrType == type
        ? field
        : throw table.Damaged($"its column {name} holds {field.ClrType.Name}, not {type.Name}");
}
