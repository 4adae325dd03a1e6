using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Journal;

/// <summary>The finished frames of a run, in checkpoints and in the segments of all its processes. A frame may be there twice.</summary>
internal sealed class FrameJournal(string folder, IReadOnlyList<PointPlan> plans)
{
    private readonly Dictionary<string, long> _read = [];
    private readonly Dictionary<int, PointLedger> _ledgers = plans.ToDictionary(plan => plan.Stream, plan => new PointLedger(plan));
    private (long, DateTime) _checkpointsRead;

    /// <summary>The ledgers, in the order of the plans.</summary>
    public IReadOnlyList<PointLedger> Points => field ??= [.. plans.Select(plan => _ledgers[plan.Stream])];

    /// <summary>The segments, and the file of checkpoints.</summary>
    public static string[] Segments(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*" + SegmentWriter.Extension).Order(StringComparer.Ordinal)] : [];

    public static string[] FrameSegments(string folder) =>
        [.. Segments(folder).Where(path => Path.GetFileName(path) != CheckpointFile.Name)];

    /// <summary>The <see cref="Shard.FileStem"/> of a segment's writer.</summary>
    public static string StemOf(string segment) => Path.GetFileName(segment).Split('.')[0];

    /// <summary>
    /// Notes the frames that have been stored since the last call. Of its fellow shards' frames a shard needs only the bit errors, so
    /// it reads no more than their headers, and those only if the scenario has <c>stop</c>.
    /// </summary>
    public FrameJournal Read(Shard shard)
    {
        using var body = new MemoryStream();
        using var files = new SegmentFiles();
        ReadCheckpoints();
        foreach (string path in FrameSegments(folder))
        {
            string stem = StemOf(path);
            bool fellow = stem != shard.FileStem && stem.EndsWith($"-of-{shard.Count}", StringComparison.Ordinal);
            if (fellow && plans.All(plan => plan.Scenario.Stop is null))
            {
                continue;
            }

            var segment = new SegmentReader(files, path, _read.GetValueOrDefault(path));
            while (segment.MoveNext())
            {
                FrameHeader header = segment.Header;
                if (_ledgers.TryGetValue(header.Stream, out PointLedger? ledger) && (fellow || segment.ReadBody(body)))
                {
                    ledger.Add(header.Frame, header.Bursts, header.BitErrors);
                }
            }

            _read[path] = segment.Position;
        }

        // Again, since another process may have just replaced segments by checkpoints.
        ReadCheckpoints();
        return this;
    }

    /// <summary>Those of so many shards that have frames left to run.</summary>
    public int[] MissingShards(int count) =>
        [.. Enumerable.Range(0, count).Where(index => Points.Any(point => point.Missing(new Shard(index, count)).Any()))];

    private void ReadCheckpoints()
    {
        var file = new FileInfo(Path.Combine(folder, CheckpointFile.Name));
        if (file.Exists && (file.Length, file.LastWriteTimeUtc) != _checkpointsRead)
        {
            _checkpointsRead = (file.Length, file.LastWriteTimeUtc);
            using var tables = new EarlierTables(Path.GetDirectoryName(folder)!);
            foreach (Checkpoint point in CheckpointFile.Read(folder, plans, tables))
            {
                _ledgers[point.Stream].AddFirst(point.Frames, point.BitErrors);
            }
        }
    }
}
