using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Journal;

/// <summary>Reads a journal's frames back. It remembers where each point starts in each segment, and nothing for each frame.</summary>
internal sealed class FrameReplay(string folder) : IDisposable
{
    private readonly SegmentFiles _files = new();
    private ILookup<int, SegmentReader>? _stretches;

    /// <summary>A point's intact frames, in order, for which <paramref name="wanted"/> holds when their turn comes.</summary>
    public IEnumerable<FrameResult> Of(PointPlan plan, Func<FrameHeader, bool> wanted)
    {
        _stretches ??= Stretches().ToLookup(start => start.Header.Stream);
        using var body = new MemoryStream();
        using var reader = new BinaryReader(body);
        var queue = new PriorityQueue<SegmentReader, long>(_stretches[plan.Stream].Select(start => (start.Copy(), start.Header.Frame)));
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

    public void Dispose() => _files.Dispose();

    /// <summary>The first record of each stretch of one point's frames in rising order.</summary>
    private IEnumerable<SegmentReader> Stretches()
    {
        foreach (string path in FrameJournal.FrameSegments(folder))
        {
            var segment = new SegmentReader(_files, path);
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
