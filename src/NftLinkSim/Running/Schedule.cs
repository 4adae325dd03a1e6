using NftLinkSim.Journal;
using NftLinkSim.Planning;

namespace NftLinkSim.Running;

/// <summary>Runs the frames that a shard still lacks, point by point, until each point has its bursts or meets <c>stop</c>.</summary>
internal static class Schedule
{
    /// <summary>Gives each new frame to <paramref name="finished"/>, in order, once its ledger has it.</summary>
    public static void Run(
        IReadOnlyList<PointPlan> plans, IReadOnlyList<PointLedger> ledgers, Shard shard, RunOptions options,
        Action<FrameResult> finished, CancellationToken cancellation)
    {
        int threads = options.Threads ?? Environment.ProcessorCount;
        (long Finished, long All)[] bursts = [.. ledgers.Select(ledger => ledger.Bursts(shard))];
        var progress = new RunProgress
        {
            TotalPoints = plans.Count,
            Bursts = bursts.Sum(point => point.Finished),
            TotalBursts = bursts.Sum(point => point.All),
            BitErrors = ledgers.Sum(ledger => ledger.BitErrors),
        };
        foreach (PointPlan plan in plans)
        {
            PointLedger ledger = ledgers[plan.Point];
            long left = bursts[plan.Point].All - bursts[plan.Point].Finished;
            progress = progress with { Point = plan.Point };
            var runner = new PointRunner(plan, threads, keepRows: options.OutputDirectory is not null);
            plan.Naming(() => runner.Run(ledger.Missing(shard), Consume, cancellation));
            if (left > 0)
            {
                Report(progress with { TotalBursts = progress.TotalBursts - left });
            }

            bool Consume(FrameResult frame)
            {
                (long scored, long errors) = (frame.Statistics.Bursts, frame.Statistics.BitErrors);
                ledger.Add(frame.Frame, scored, errors);
                finished(frame);
                left -= scored;
                Report(progress with { Bursts = progress.Bursts + scored, BitErrors = progress.BitErrors + errors });
                return frame.Frame + shard.Count < ledger.End;
            }
        }

        void Report(RunProgress now)
        {
            progress = now;
            options.Progress?.Report(now);
        }
    }
}
