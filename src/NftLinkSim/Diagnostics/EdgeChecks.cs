using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Transforms;
using static System.FormattableString;

namespace NftLinkSim.Diagnostics;

/// <summary>Whether the signal, as against the noise, reaches the edges of its bursts or of the grid's band.</summary>
internal static class EdgeChecks
{
    public const double BurstLimit = 1e-3;
    private const double GridLimit = 1e-4;

    // How many standard deviations an excess must stand above the noise.
    private const double Significance = 5;

    public static SimulationWarning? Bursts(PointPlan plan, FrameStatistics total)
    {
        // A soliton moves by 4·Re λ·x. One that has crossed into the next window, or round a short frame, shows at no edge.
        SignalOptions options = plan.Scenario.Signal;
        double walk = Math.Abs(4 * plan.FastestEigenvalue * plan.Normalization.Distance);
        (double launched, double arrived) = AtBurstEdges(total.AtLaunch, total.AfterFiber, plan.GainToFiberEnd);

        // The symbols' error is about a quarter of the energy that arrives at the edges, so up to 1 % matters only beside a small EVM.
        double arrivedLimit = Math.Clamp(2 * Math.Pow(10, (total.Errors.Decibels ?? -100) / 10), BurstLimit, 10 * BurstLimit);
        string? problem = walk > options.Window / 2
            ? $"A soliton walks {Text.Of(walk)} T₀ along the link, which takes it from the middle of its window into another"
            : Worst(launched, BurstLimit, arrived, arrivedLimit) is { } found
                ? $"{found} lies in the outer sixteenth of the bursts' windows, so the bursts are cut or run into each other"
                : null;
        double factor = Math.Pow(2, Math.Ceiling(Math.Log2(1.5 + 2 * walk / options.Window)));
        return problem is null ? null : new("burst-edges", "signal.window",
            Invariant($"{problem}. Try signal.window={factor * options.Window:G6} with signal.samples={factor * options.Samples:F0}, ")
            + "and give the added time to the modulator's guard if it has one.");
    }

    public static SimulationWarning? Grid(PointPlan plan, FrameStatistics total) =>
        AtGridEdge(total.AtLaunch, total.AfterFiber, plan.GainToFiberEnd) is { } found
            ? new("grid-edge", "signal.samples",
                $"{found} lies in the outer tenth of the grid's {Text.Of(plan.Grid.SampleRate.Hertz / 1e9)} GHz, so the spectrum is "
                + $"aliased. Try signal.samples={2 * plan.Grid.SamplesPerBurst}.")
            : null;

    /// <summary>The shares of the signal's energy at the edges of its bursts.</summary>
    public static (double Launched, double Arrived) AtBurstEdges(EdgePower launch, EdgePower end, Decibels gain)
    {
        // White noise shows at the grid's edge, and filtered noise as power that was not launched; it has fewer independent samples,
        // which the margin of a tenth allows for.
        double signal = launch.Whole * gain.Ratio, noise = Math.Max(end.GridEdge, end.Whole - signal);
        double margin = 0.1 + Significance / Math.Sqrt(end.Samples * EdgePower.BurstShare);
        return (
            launch.BurstEdges * EdgePower.BurstShare / launch.Whole,
            (end.BurstEdges - noise * (1 + margin)) * EdgePower.BurstShare / signal);
    }

    /// <summary>Where how much of the signal's energy is at the edge of the band; null if little is.</summary>
    public static string? AtGridEdge(EdgePower launch, EdgePower end, Decibels gain)
    {
        // White noise is the same in both bands, and a signal's tail falls. An empty outer band is the work of a filter.
        double scatter = Significance * end.NearGridEdge * Math.Sqrt(2 / (end.Samples * EdgePower.GridShare));
        double excess = end.GridEdge > 0.01 * end.NearGridEdge ? Math.Min(end.GridEdge, end.NearGridEdge - end.GridEdge - scatter) : 0;
        double share = EdgePower.GridShare / launch.Whole;
        return Worst(launch.GridEdge * share, GridLimit, excess * share / gain.Ratio, GridLimit);
    }

    private static string? Worst(double launched, double launchedLimit, double arrived, double arrivedLimit) =>
        launched > launchedLimit ? $"At launch, {Text.Of(100 * launched, 2)} % of the signal's energy"
        : arrived > arrivedLimit ? $"After the last fibre, {Text.Of(100 * arrived, 2)} % of the signal's energy"
        : null;
}
