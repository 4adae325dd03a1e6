using NftLinkSim.Journal;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Running;

/// <summary>Runs the frames that a shard still lacks, point by point, until each point has its bursts or meets <c>stop</c>.</summary>
internal static class Schedule
{
    /// <summary>Gives each new frame to <paramref name="finished"/>, in order, once its ledger has it.</summary>
    /// <remarks>The ledgers are in the order of the plans.</remarks>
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
        foreach ((int index, PointPlan plan) in plans.Index())
        {
            PointLedger ledger = ledgers[index];
            long left = bursts[index].All - bursts[index].Finished;
            progress = progress with { Point = index };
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
