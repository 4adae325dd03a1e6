using NftLinkSim.Planning;
using NftLinkSim.Running;

namespace NftLinkSim.Journal;

/// <summary>The finished frames of a run, in the segments that all its processes have written. A frame may be there twice.</summary>
internal sealed class FrameJournal(string folder, IReadOnlyList<PointPlan> plans)
{
    private readonly Dictionary<string, long> _read = [];
    private readonly Dictionary<int, PointLedger> _ledgers = plans.ToDictionary(plan => plan.Stream, plan => new PointLedger(plan));

    /// <summary>The ledgers, in the order of the plans.</summary>
    public IReadOnlyList<PointLedger> Points => field ??= [.. plans.Select(plan => _ledgers[plan.Stream])];

    public static string[] Segments(string folder) =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*" + SegmentWriter.Extension).Order(StringComparer.Ordinal)] : [];

    /// <summary>
    /// Notes the frames that have been stored since the last call. Of its fellow shards' frames a shard needs only the bit errors, so
    /// it reads no more than their headers, and those only if the scenario has <c>stop</c>.
    /// </summary>
    public FrameJournal Read(Shard shard)
    {
        using var body = new MemoryStream();
        using var files = new SegmentFiles();
        foreach (string path in Segments(folder))
        {
            string stem = Path.GetFileName(path).Split('.')[0];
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
        using var files = new SegmentFiles();
        ILookup<int, SegmentReader> stretches = Stretches(files).ToLookup(start => start.Header.Stream);
        foreach (PointPlan plan in plans)
        {
            var queue = new PriorityQueue<SegmentReader, long>(stretches[plan.Stream].Select(start => (start, start.Header.Frame)));
            while (queue.TryDequeue(out SegmentReader? segment, out _))
            {
                FrameHeader header = segment.Header;
                if (wanted(header) && segment.ReadBody(body))
                {
                    yield return FrameCodec.Read(reader, header, plan);
                }

                if (segment.MoveNext() && segment.Header.Follows(header))
                {
                    queue.Enqueue(segment, segment.Header.Frame);
                }
            }
        }
    }

    /// <summary>The first record of each stretch of one point's frames in rising order. A segment has one for each of its points.</summary>
    private IEnumerable<SegmentReader> Stretches(SegmentFiles files)
    {
        foreach (string path in Segments(folder))
        {
            var segment = new SegmentReader(files, path);
            for (FrameHeader? last = null; segment.MoveNext(); last = segment.Header)
            {
                if (last is null || !segment.Header.Follows(last.Value))
                {
                    yield return segment.Copy();
                }
            }
        }
    }
}
