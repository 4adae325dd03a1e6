using NftLinkSim.Files;
using NftLinkSim.Journal;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Storage;

/// <summary>Folds a journal into tables and totals, and can then replace its segments by those totals.</summary>
internal sealed class JournalFold(ResultFolder folder, IReadOnlyList<PointPlan> plans)
{
    private readonly List<Checkpoint> _checkpoints = [];
    private bool _finished = true;

    /// <summary>Folds each point's frames from the first up to its end, or to the first that is missing.</summary>
    /// <returns>The points that have their first frame.</returns>
    public PointResult[] Into(ResultWriter writer, CancellationToken cancellation)
    {
        using var tables = new EarlierTables(folder.Location);
        using var frames = new FrameReplay(folder.Journal);
        ILookup<int, Checkpoint> stored = CheckpointFile.Read(folder.Journal, plans, tables).ToLookup(point => point.Stream);
        List<PointResult> points = [];
        foreach (PointPlan plan in plans)
        {
            cancellation.ThrowIfCancellationRequested();
            var total = new PointTotal(plan);
            Checkpoint? wholeFrames = stored[plan.Stream].LastOrDefault(point => point.Bursts % plan.DataBursts == 0);
            if (stored[plan.Stream].LastOrDefault() is { } start)
            {
                total.Restore(start);
                writer.Copy(tables, plan.Stream, plan.Point, start.Rows);
            }

            foreach (FrameResult frame in frames.Of(plan, header => total.Awaits(header.Frame, header.Bursts)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (frame.Statistics.Bursts < plan.DataBursts && total.Frames > 0)
                {
                    wholeFrames = total.ToCheckpoint();
                }

                total.Add(frame);
                writer.Add(frame);
            }

            _finished &= total.IsComplete;
            if (total.Frames > 0)
            {
                // A longer run sends a short last frame again, so it goes on from the sums before that frame.
                Checkpoint end = total.ToCheckpoint();
                _checkpoints.AddRange(wholeFrames is null || end.Bursts % plan.DataBursts == 0 ? [end] : [wholeFrames, end]);
                points.Add(total.ToResult());
            }
        }

        return [.. points];
    }

    /// <summary>
    /// If the run is finished, stores the checkpoints and then deletes the segments of all shards that have ended. Wherever this is
    /// stopped, each frame is in a checkpoint or in a segment. The caller has just committed the tables, and still holds the locks that
    /// keep others from writing tables and from starting a shard.
    /// </summary>
    /// <param name="own">The shard whose lock this process holds, if any.</param>
    public void Compact(Shard? own)
    {
        if (!_finished || FrameJournal.FrameSegments(folder.Journal).Length == 0)
        {
            return;
        }

        Disk.SyncFolder(folder.Location);
        CheckpointFile.Write(folder.Journal, _checkpoints);
        foreach (IGrouping<string, string> shard in FrameJournal.FrameSegments(folder.Journal).GroupBy(FrameJournal.StemOf))
        {
            using IDisposable? ended = shard.Key == own?.FileStem ? null : folder.TryLock(shard.Key);
            if (ended is not null || shard.Key == own?.FileStem)
            {
                shard.ToList().ForEach(File.Delete);
            }
        }
    }
}
