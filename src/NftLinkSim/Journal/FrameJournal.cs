using NftLinkSim.Planning;
using NftLinkSim.Running;

namespace NftLinkSim.Journal;

/// <summary>The finished frames of a run, in the segments that all its processes have written. A frame may be there twice.</summary>
internal sealed class FrameJournal(string folder, IReadOnlyList<PointPlan> plans)
{
    private readonly Dictionary<string, long> _read = [];

    public IReadOnlyList<PointLedger> Points { get; } = [.. plans.Select(plan => new PointLedger(plan))];

    public static string[] Segments(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*" + SegmentWriter.Extension).Order(StringComparer.Ordinal)] : [];

    /// <summary>
    /// Notes the frames that have been stored since the last call. Of its fellow shards' frames a shard needs only the bit errors, so
    /// it reads no more than their headers, and those only if the scenario has <c>stop</c>.
    /// </summary>
    public FrameJournal Read(Shard shard)
    {
        using var body = new MemoryStream();
        foreach (string path in Segments(folder))
        {
            string stem = Path.GetFileName(path).Split('.')[0];
            bool fellow = stem != shard.FileStem && stem.EndsWith($"-of-{shard.Count}", StringComparison.Ordinal);
            if (fellow && plans.All(plan => plan.Scenario.Stop is null))
            {
                continue;
            }

            using var segment = new SegmentReader(path, _read.GetValueOrDefault(path));
            while (segment.MoveNext())
            {
                if (segment.Header is var header && header.Point < Points.Count && (fellow || segment.ReadBody(body)))
                {
                    Points[header.Point].Add(header.Frame, header.Bursts, header.BitErrors);
                }
            }

            _read[path] = segment.Position;
        }

        return this;
    }

    /// <summary>Those of so many shards that have frames left to run.</summary>
    public int[] MissingShards(int count) =>
        [.. Enumerable.Range(0, count).Where(index => Points.Any(point => point.Missing(new Shard(index, count)).Any()))];

    /// <summary>The intact frames for which <paramref name="wanted"/> holds when their turn comes, by point and then frame.</summary>
    public IEnumerable<FrameResult> Replay(Func<FrameHeader, bool> wanted)
    {
        using var body = new MemoryStream();
        using var reader = new BinaryReader(body);
        List<SegmentReader> segments = [];
        var queue = new PriorityQueue<SegmentReader, (int, long)>();
        void Advance(SegmentReader segment)
        {
            if (segment.MoveNext())
            {
                queue.Enqueue(segment, (segment.Header.Point, segment.Header.Frame));
            }
        }

        try
        {
            foreach (string path in Segments(folder))
            {
                segments.Add(new SegmentReader(path));
                Advance(segments[^1]);
            }

            for (; queue.TryDequeue(out SegmentReader? segment, out _); Advance(segment))
            {
                if (segment.Header.Point < plans.Count && wanted(segment.Header) && segment.ReadBody(body))
                {
                    yield return FrameCodec.Read(reader, segment.Header, plans[segment.Header.Point].Grid);
                }
            }
        }
        finally
        {
            segments.ForEach(segment => segment.Dispose());
        }
    }
}
