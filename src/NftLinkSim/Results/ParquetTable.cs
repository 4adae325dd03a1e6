using System.IO.Compression;
using Parquet;
using Parquet.Schema;

namespace NftLinkSim.Results;

/// <summary>Streams rows into a Parquet file, holding one row group at most. The stream stays its caller's.</summary>
internal sealed class ParquetTable<TRow>(Stream stream, IReadOnlyList<Column<TRow>> columns, Dictionary<string, string> metadata)
{
    // A column of so many doubles stays off the large-object heap.
    public const int RowsPerGroup = 10_000;

    private readonly Action<TRow, Array, int>[] _store = [.. columns.Select(column => column.Store)];
    private readonly Array[] _cells = [.. columns.Select(column => column.NewCells(RowsPerGroup))];
    private int _count;

    // A field can be read or written only once it belongs to a schema, and rows may be copied before anything is written.
    private readonly ParquetSchema _schema = new(columns.Select(column => column.Field));
    private ParquetWriter? _writer;

    public IReadOnlyList<Column<TRow>> Columns => columns;

    public void Add(IEnumerable<TRow> rows)
    {
        foreach (TRow row in rows)
        {
            for (int i = 0; i < _cells.Length; i++)
            {
                _store[i](row, _cells[i], _count);
            }

            Added(1);
        }
    }

    /// <summary>Adds rows that are given as an array for each column.</summary>
    public void Add(Array[] cells, int start, int count)
    {
        for (int part; count > 0; start += part, count -= part)
        {
            part = Math.Min(count, RowsPerGroup - _count);
            for (int i = 0; i < _cells.Length; i++)
            {
                Array.Copy(cells[i], start, _cells[i], _count, part);
            }

            Added(part);
        }
    }

    /// <summary>Writes the remaining rows, and the footer with the metadata as it is now. A table with no rows still has columns.</summary>
    public void Complete() => Write(last: true);

    private void Added(int rows)
    {
        _count += rows;
        if (_count == RowsPerGroup)
        {
            Write(last: false);
        }
    }

    // Parquet.Net has only an asynchronous interface. On the pool, waiting for it is safe under any synchronisation context.
    private void Write(bool last) => Task.Run(async () =>
    {
        _writer ??= await ParquetWriter.CreateAsync(_schema, stream, Options());
        if (_count > 0)
        {
            using ParquetRowGroupWriter group = _writer.CreateRowGroup();
            for (int i = 0; i < _cells.Length; i++)
            {
                await columns[i].WriteAsync(group, _cells[i], _count);
            }

            _count = 0;
        }

        if (last)
        {
            _writer.CustomMetadata = metadata;
            await _writer.DisposeAsync();
        }
    }).GetAwaiter().GetResult();

    private ParquetOptions Options()
    {
        // .NET has Brotli as native code, so a short run need not wait for it to be compiled, as it would for Zstandard.
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Brotli, CompressionLevel = CompressionLevel.Fastest };
        foreach (Column<TRow> column in columns)
        {
            options.ColumnEncodingHints[column.Field.Name] = column.Encoding;
        }

        return options;
    }
}
