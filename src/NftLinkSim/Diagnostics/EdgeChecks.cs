using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Transforms;
using static System.FormattableString;

namespace NftLinkSim.Diagnostics;

/// <summary>Whether the signal, as against the noise, reaches the edges of its bursts or of the grid's band.</summary>
internal static class EdgeChecks
{
    private const double LaunchedBurstLimit = 1e-3;
    private const double ArrivedBurstLimit = 1e-2;
    private const double GridLimit = 1e-4;

    // How many standard deviations an excess must stand above the noise.
    private const double Significance = 5;

    public static SimulationWarning? Bursts(PointPlan plan, FrameStatistics total)
    {
        (EdgePower launch, EdgePower end) = (total.AtLaunch, total.AfterFiber);
        double signal = launch.Whole * plan.GainToFiberEnd.Ratio;

        // White noise shows at the grid's edge, and filtered noise as power that was not launched; it has fewer independent samples,
        // which the margin of a tenth allows for.
        double noise = Math.Max(end.GridEdge, end.Whole - signal);
        double margin = 0.1 + Significance / Math.Sqrt(end.Samples * EdgePower.BurstShare);
        double launched = launch.BurstEdges * EdgePower.BurstShare / launch.Whole;
        double arrived = (end.BurstEdges - noise * (1 + margin)) * EdgePower.BurstShare / signal;
        if (Worst(launched, LaunchedBurstLimit, arrived, ArrivedBurstLimit) is not { } found)
        {
            return null;
        }

        SignalOptions options = plan.Scenario.Signal;
        return new("burst-edges", "signal.window",
            $"{found} lies in the outer sixteenth of the bursts' windows, so the bursts are cut or run into each other. "
            + Invariant($"Try signal.window={2 * options.Window:G6} with signal.samples={2 * options.Samples}, ")
            + "and give the added time to the modulator's guard if it has one.");
    }

    public static SimulationWarning? Grid(PointPlan plan, FrameStatistics total)
    {
        (EdgePower launch, EdgePower end) = (total.AtLaunch, total.AfterFiber);
        double launched = launch.GridEdge * EdgePower.GridShare / launch.Whole;

        // White noise is the same in both bands, and a signal's tail falls. An empty outer band is the work of a filter.
        double scatter = Significance * end.NearGridEdge * Math.Sqrt(2 / (end.Samples * EdgePower.GridShare));
        double excess = end.GridEdge > 0.01 * end.NearGridEdge ? Math.Min(end.GridEdge, end.NearGridEdge - end.GridEdge - scatter) : 0;
        double arrived = excess * EdgePower.GridShare / (launch.Whole * plan.GainToFiberEnd.Ratio);
        return Worst(launched, GridLimit, arrived, GridLimit) is { } found
            ? new("grid-edge", "signal.samples",
                $"{found} lies in the outer tenth of the grid's {Text.Of(plan.Grid.SampleRate.Hertz / 1e9)} GHz, so the spectrum is "
                + $"aliased. Try signal.samples={2 * plan.Grid.SamplesPerBurst}.")
            : null;
    }

    private static string? Worst(double launched, double launchedLimit, double arrived, double arrivedLimit) =>
        launched > launchedLimit ? $"At launch, {Text.Of(100 * launched, 2)} % of the signal's energy"
        : arrived > arrivedLimit ? $"After the last fibre, {Text.Of(100 * arrived, 2)} % of the signal's energy"
        : null;
}
