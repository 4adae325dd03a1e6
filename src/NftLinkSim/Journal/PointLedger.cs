using System.Collections;
using NftLinkSim.Planning;

namespace NftLinkSim.Journal;

/// <summary>Which frames of a point are finished, in one bit each, and which are still needed.</summary>
internal sealed class PointLedger(PointPlan plan)
{
    private readonly BitArray _finished = new(0);

    // The finished frames with bit errors, up to End.
    private readonly SortedSet<(long Frame, long Errors)> _faulty = [];
    private long _errorsBeforeEnd;

    /// <summary>
    /// No frame from here on is needed. The point ends at the first frame whose errors, with those of all before it, meet
    /// <c>stop</c>. Frames that are still missing can only add errors, so this never falls below the true end, and reaches it.
    /// </summary>
    public long End { get; private set; } = plan.Frames;

    public long BitErrors { get; private set; }

    /// <summary>Notes a frame, unless it is the short last one of a run that has since been extended.</summary>
    public void Add(long frame, long bursts, long bitErrors)
    {
        if (frame >= End || bursts != plan.BurstsOf(frame) || Has(_finished, frame))
        {
            return;
        }

        Finish(frame);
        BitErrors += bitErrors;
        CountTowardsStop(frame, bitErrors);
    }

    /// <summary>Notes that so many of the first frames are finished, with so many bit errors in all.</summary>
    public void AddFirst(long frames, long bitErrors)
    {
        for (long frame = 0; frame < frames; frame++)
        {
            Finish(frame);
        }

        for (; _faulty.Count > 0 && _faulty.Min.Frame < frames; _faulty.Remove(_faulty.Min))
        {
            _errorsBeforeEnd -= _faulty.Min.Errors;
        }

        BitErrors = Math.Max(BitErrors, bitErrors);
        CountTowardsStop(frames - 1, bitErrors);
    }

    /// <summary>A shard's missing frames, as of now. Another thread may enumerate them while frames are added.</summary>
    public IEnumerable<long> Missing(Shard shard)
    {
        var finished = new BitArray(_finished);
        return Frames(shard, End).Where(frame => !Has(finished, frame));
    }

    /// <summary>The bursts of a shard's frames before <see cref="End"/>, and how many of them are finished.</summary>
    public (long Finished, long All) Bursts(Shard shard)
    {
        long first = shard.FirstFrame(plan.Stream), count = (End - first + shard.Count - 1) / shard.Count;
        return (
            Frames(shard, Math.Min(End, _finished.Length)).Where(frame => Has(_finished, frame)).Sum(frame => (long)plan.BurstsOf(frame)),
            count == 0 ? 0 : (count - 1) * plan.DataBursts + plan.BurstsOf(first + (count - 1) * shard.Count));
    }

    private static bool Has(BitArray finished, long frame) => frame < finished.Length && finished[(int)frame];

    private void Finish(long frame)
    {
        if (frame >= _finished.Length)
        {
            _finished.Length = checked((int)((frame | 4095) + 1));
        }

        _finished[(int)frame] = true;
    }

    private void CountTowardsStop(long frame, long bitErrors)
    {
        if (plan.Scenario.Stop is { BitErrors: var enough } && bitErrors > 0)
        {
            _faulty.Add((frame, bitErrors));
            for (_errorsBeforeEnd += bitErrors; _errorsBeforeEnd - _faulty.Max.Errors >= enough; _faulty.Remove(_faulty.Max))
            {
                _errorsBeforeEnd -= _faulty.Max.Errors;
            }

            End = _errorsBeforeEnd >= enough ? _faulty.Max.Frame + 1 : End;
        }
    }

    private IEnumerable<long> Frames(Shard shard, long end)
    {
        for (long frame = shard.FirstFrame(plan.Stream); frame < end; frame += shard.Count)
        {
            yield return frame;
        }
    }
}
