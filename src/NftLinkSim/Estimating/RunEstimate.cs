using System.Diagnostics;
using NftLinkSim.Catalog;
using NftLinkSim.Planning;

namespace NftLinkSim.Estimating;

/// <summary>The time and the disk space of a whole run on this machine. A few points are tried, and stand for the others.</summary>
internal sealed record RunEstimate(double Seconds, double Bytes, int Threads)
{
    private const int MaxTried = 16;
    private const double StartSeconds = 1, BytesPerSecond = 40e6;
    private static readonly TimeSpan s_enough = TimeSpan.FromSeconds(2);

    /// <summary>Gives an estimate after each point that it has tried, so that the caller may stop at any time.</summary>
    public static IEnumerable<RunEstimate> Refine(IReadOnlyList<PointPlan> points, int threads, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        PointPlan[][] kinds = [.. points.GroupBy(Kind).Select(kind => kind.ToArray())];
        Dictionary<PointPlan, PointCost> tried = [];

        // The kinds take turns, and each gets its first turn however long the others took.
        foreach ((int turn, PointPlan plan) in kinds.SelectMany(kind => Spread(kind).Index()).OrderBy(one => one.Index).Take(MaxTried))
        {
            if (turn > 0 && Stopwatch.GetElapsedTime(start) > s_enough)
            {
                break;
            }

            plan.Naming(() => tried[plan] = PointCost.Measure(plan, cancellation));
            yield return Total(kinds, tried, threads);
        }
    }

    private static (StageType, StageType, object?) Kind(PointPlan plan) =>
        (plan.Modulator.Type, plan.Receiver.Type, plan.Sweep?.CellsAt(plan.Point).GetValueOrDefault(SweepAxis.VariantKey));

    // Steps of the golden ratio from the middle cover the points evenly, and fall in step with no key of a sweep.
    private static IEnumerable<PointPlan> Spread(PointPlan[] points) =>
        Enumerable.Range(0, 2 * MaxTried).Select(step => points[(int)((0.5 + step * 0.6180339887) % 1 * points.Length)]).Distinct();

    private static RunEstimate Total(PointPlan[][] kinds, Dictionary<PointPlan, PointCost> tried, int threads)
    {
        (double seconds, double bytes) = (StartSeconds, TableBytes.PerRun);
        foreach (PointPlan[] kind in kinds)
        {
            PointCost[] known = [.. kind.Where(tried.ContainsKey).Select(plan => tried[plan])];
            var typical = PointCost.Mean(known.Length > 0 ? known : [.. tried.Values]);
            seconds += kind.Sum(plan => tried.GetValueOrDefault(plan, typical).Seconds(plan, threads));
            bytes += kind.Sum(plan => tried.GetValueOrDefault(plan, typical).Bytes(plan));
        }

        return new RunEstimate(seconds + bytes / BytesPerSecond, bytes, threads);
    }
}
