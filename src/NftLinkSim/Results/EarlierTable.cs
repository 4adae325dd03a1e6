using System.Text.Json;
using Parquet;

namespace NftLinkSim.Results;

/// <summary>A table that is about to be replaced, as the source of the rows that the journal no longer holds.</summary>
internal sealed class EarlierTable(string path) : IDisposable
{
    /// <summary>The metadata that lists, in the table's order, each point's stream and its number of rows.</summary>
    public const string Key = "nftlinksim.rows";

    private FileStream? _file;
    private ParquetReader? _reader;
    private Dictionary<int, (long First, long Count)>? _ranges;
    private (int Index, Array[] Columns) _group = (-1, []);

    public static string Describe(IEnumerable<(int Stream, long Rows)> points) =>
        $"[{string.Join(',', points.Select(point => FormattableString.Invariant($"[{point.Stream},{point.Rows}]")))}]";

    /// <summary>Whether a point has at least so many rows. A table that is missing, or that another program has saved, has none.</summary>
    public bool Holds(int stream, long rows) => rows == 0 || (_ranges ??= Open()).GetValueOrDefault(stream).Count >= rows;

    /// <summary>Copies a point's first rows, which the table <see cref="Holds"/>, and gives them the point's present number.</summary>
    public void CopyTo<TRow>(ParquetTable<TRow> table, int stream, int point, long rows)
    {
        for (long done = 0; done < rows;)
        {
            (long index, long start) = Math.DivRem(_ranges![stream].First + done, ParquetTable<TRow>.RowsPerGroup);
            if (_group.Index != index)
            {
                _group = ((int)index, Read(table.Columns, (int)index));
            }

            int count = (int)Math.Min(rows - done, _group.Columns[0].Length - start);
            Array.Fill((int[])_group.Columns[0], point, (int)start, count);
            table.Add(_group.Columns, (int)start, count);
            done += count;
        }
    }

    public void Dispose() => _file?.Dispose();

    private Array[] Read<TRow>(IReadOnlyList<Column<TRow>> columns, int index)
    {
        try
        {
            return Task.Run(async () =>
            {
                using ParquetRowGroupReader group = _reader!.OpenRowGroupReader(index);
                var cells = new Array[columns.Count];
                for (int i = 0; i < cells.Length; i++)
                {
                    await columns[i].ReadAsync(group, cells[i] = columns[i].NewCells((int)group.RowCount));
                }

                return cells;
            }).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new IOException($"{path} cannot be read: {error.Message} If it is damaged, delete it and run again.", error);
        }
    }

    private Dictionary<int, (long, long)> Open()
    {
        if (!File.Exists(path))
        {
            return [];
        }

        _file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            _reader = Task.Run(() => ParquetReader.CreateAsync(_file)).GetAwaiter().GetResult();
            using var points = JsonDocument.Parse(_reader.CustomMetadata[Key]);
            Dictionary<int, (long, long)> ranges = [];
            long first = 0;
            foreach (JsonElement point in points.RootElement.EnumerateArray())
            {
                ranges.Add(point[0].GetInt32(), (first, point[1].GetInt64()));
                first += point[1].GetInt64();
            }

            // Some programs keep the metadata when they save a table whose rows they have changed.
            bool original = _reader.Metadata is { } footer && footer.NumRows == first
                && footer.CreatedBy?.StartsWith("Parquet.Net", StringComparison.Ordinal) == true
                && footer.RowGroups.SkipLast(1).All(group => group.NumRows == ParquetTable<SymbolRow>.RowsPerGroup);
            return original ? ranges : [];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return [];
        }
    }
}
