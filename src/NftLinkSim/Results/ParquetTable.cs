using Parquet;
using Parquet.Schema;

namespace NftLinkSim.Results;

/// <summary>Streams rows into a Parquet file, holding one row group at most. The stream stays its caller's.</summary>
internal sealed class ParquetTable<TRow>(Stream stream, IReadOnlyList<Column<TRow>> columns, Dictionary<string, string> metadata)
{
    // A column of so many doubles stays off the large-object heap.
    private const int RowsPerGroup = 10_000;

    private readonly List<TRow> _rows = [];
    private ParquetWriter? _writer;

    public void Add(IEnumerable<TRow> rows)
    {
        foreach (TRow row in rows)
        {
            _rows.Add(row);
            if (_rows.Count == RowsPerGroup)
            {
                Write(last: false);
            }
        }
    }

    /// <summary>Writes the remaining rows and the footer. A table with no rows still has its columns.</summary>
    public void Complete() => Write(last: true);

    // Parquet.Net has only an asynchronous interface. On the pool, waiting for it is safe under any synchronisation context.
    private void Write(bool last) => Task.Run(async () =>
    {
        _writer ??= await OpenAsync();
        if (_rows.Count > 0)
        {
            using ParquetRowGroupWriter group = _writer.CreateRowGroup();
            foreach (Column<TRow> column in columns)
            {
                await column.WriteAsync(group, _rows);
            }

            _rows.Clear();
        }

        if (last)
        {
            await _writer.DisposeAsync();
        }
    }).GetAwaiter().GetResult();

    private async Task<ParquetWriter> OpenAsync()
    {
        ParquetWriter writer = await ParquetWriter.CreateAsync(new ParquetSchema(columns.Select(column => column.Field)), stream);
        writer.CustomMetadata = metadata;
        return writer;
    }
}
