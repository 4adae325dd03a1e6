using NftLinkSim.Results;
using NftLinkSim.Running;

namespace NftLinkSim.Cli.Display;

/// <summary>How <c>run</c>, <c>merge</c> and <c>receive</c> end.</summary>
internal static class RunOutcome
{
    public static void Show(
        Simulation simulation, IReadOnlyList<PointResult> points, StoredRun run, bool json, CommandEnvironment environment) =>
        Show(simulation, points, run, environment, json ? PointsJson.Format(points) : PointSummary.Format(simulation.Scenario.Name, points));

    public static void Show(
        Simulation simulation, IReadOnlyList<PointResult> points, StoredRun run, CommandEnvironment environment, string output)
    {
        environment.Warn<object>(simulation.Sweep is null ? points.SelectMany(point => point.Warnings) : SweepWarnings.Of(points));
        environment.Output.WriteLine(output);
        environment.Warn(run.Report.Problems);
        if (run.Report.Page is { } page)
        {
            environment.Error.WriteLine($"The report is {page}");
        }

        string directory = run.Folder.Location;
        int complete = points.Count(point => point.IsComplete);
        environment.Error.WriteLine(complete == simulation.PointCount
            ? $"The results are in {directory}"
            : $"The results so far are in {directory}: {complete} of {simulation.PointCount} points are complete.");
    }
}
