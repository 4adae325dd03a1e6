using System.Collections.Concurrent;
using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Running;

namespace NftLinkSim.Convergence;

/// <summary>
/// Compares numerical settings of one point by pairs of short runs. The two runs of a pair share their bits and their noise. Each pair
/// has its own seed, pilot and training, so the spread between pairs holds all that chance can do. Pairs are added until it is small.
/// </summary>
internal sealed class ShortRuns(PointPlan plan, int threads, CancellationToken cancellation)
{
    private const int FewestPairs = 4, MostPairs = 512, FewestBursts = 32;

    private readonly ConcurrentDictionary<(Numerics, long, int), FrameStatistics> _finished = new();

    /// <exception cref="InputException">A stage refuses one of the settings.</exception>
    public Comparison Compare(Numerics from, Numerics to)
    {
        long frame = Math.Max(from.BurstsPerFrame, to.BurstsPerFrame);
        long bursts = (Math.Max(FewestBursts, plan.Stages.TrainingBursts / 2) + frame - 1) / frame * frame;
        for (int pairs = FewestPairs; ; pairs += pairs / 4 * 2)
        {
            List<FrameStatistics> runs = [];
            OrderedWork<object>.Run(
                Enumerable.Range(0, 2 * pairs).Select(index => (long)index),
                threads,
                (_, index) => _finished.GetOrAdd((index % 2 == 0 ? from : to, bursts, (int)index / 2), Run),
                run =>
                {
                    runs.Add((FrameStatistics)run);
                    return true;
                },
                cancellation);
            var comparison = Comparison.Of([.. runs.Where((_, i) => i % 2 == 0)], [.. runs.Where((_, i) => i % 2 == 1)]);
            if (comparison.Verdict != Verdict.Undecided || pairs >= MostPairs)
            {
                return comparison;
            }
        }
    }

    private FrameStatistics Run((Numerics Settings, long Bursts, int Pair) run)
    {
        PointPlan trial = run.Settings.Apply(plan, (long)new RandomSource(plan.Scenario.Seed, run.Pair).NextBits(), run.Bursts);
        FrameStatistics sum = default;
        new PointRunner(trial, 1, keepRows: false).Run(
            Enumerable.Range(0, (int)trial.Frames).Select(frame => (long)frame),
            frame =>
            {
                sum += frame.Statistics;
                return true;
            },
            cancellation);
        return sum;
    }
}
