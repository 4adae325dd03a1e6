using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Journal;
using NftLinkSim.Planning;
using NftLinkSim.Results;
using NftLinkSim.Running;

namespace NftLinkSim;

/// <summary>A scenario that has been checked and is ready to run.</summary>
public sealed class Simulation
{
    /// <summary>Checks a scenario and builds its stages. It sends no frame and writes no file.</summary>
    /// <exception cref="InputException">The scenario has mistakes.</exception>
    public Simulation(Scenario scenario)
        : this(Plugins.PluginList.Load(scenario))
    {
    }

    private Simulation((Scenario Scenario, StageCatalog Catalog) loaded)
        : this(loaded.Scenario, loaded.Catalog)
    {
    }

    internal Simulation(Scenario scenario, StageCatalog catalog, Recording? recording = null)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Catalog = catalog;
        if (scenario.Sweep is { Count: > 0 })
        {
            Sweep = new SweepPlan(scenario, catalog, ResultFormat.PointColumns.Select(column => column.Field.Name));
            (Scenario, Points) = (Sweep.Scenario, Sweep.Points);
            RequireStreams();
            return;
        }

        InputProblem[] problems = [.. ScenarioValidator.Check(scenario, catalog)];
        if (problems.Length > 0)
        {
            throw new InputException(problems);
        }

        Scenario = scenario;
        Points = [new PointPlan(0, scenario, catalog) { Recording = recording }];
        RequireStreams();
    }

    private Simulation(Simulation other, int[] streams) => (Catalog, Sweep, Scenario, Points) = (
        other.Catalog, other.Sweep, other.Scenario with { Streams = streams },
        [.. other.Points.Select(plan => plan.OnStream(streams[plan.Point]))]);

    /// <summary>What is simulated. With a sweep, the keys that it changes hold the values of the first point.</summary>
    public Scenario Scenario { get; }

    internal StageCatalog Catalog { get; }

    internal SweepPlan? Sweep { get; }

    /// <summary>The points that can run. A sweep may have others, which its stages refuse.</summary>
    internal IReadOnlyList<PointPlan> Points { get; }

    internal int PointCount => Sweep?.Grid.Count ?? 1;

    /// <summary>Sends every frame that the output folder lacks. The results are the same on any number of threads.</summary>
    /// <returns>The rows of points.parquet.</returns>
    /// <exception cref="InputException">The output folder holds something else, or a stage finds that its options cannot work.</exception>
    /// <exception cref="SimulationException">A stage failed. The output folder keeps the frames before it.</exception>
    public IReadOnlyList<PointResult> Run(RunOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new RunOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads ?? 1, nameof(options));
        if (options.OutputDirectory is { } directory)
        {
            var run = new StoredRun(this, directory, options.Overwrite);
            IReadOnlyList<PointResult> points = run.Run(options, cancellationToken);
            foreach (string problem in run.Report.Problems)
            {
                System.Diagnostics.Trace.TraceWarning(problem);
            }

            return points;
        }

        Dictionary<int, PointTotal> totals = Points.ToDictionary(plan => plan.Stream, plan => new PointTotal(plan));
        PointLedger[] ledgers = [.. Points.Select(plan => new PointLedger(plan))];
        Schedule.Run(Points, ledgers, Shard.Whole, options, frame => totals[frame.Stream].Add(frame), cancellationToken);
        return WithRefused(totals.Values.Select(total => total.ToResult()));
    }

    internal Simulation WithStreams(int[] streams) => new(this, streams);

    /// <summary>The rows of the points that ran, and in their places those of the refused points.</summary>
    internal PointResult[] WithRefused(IEnumerable<PointResult> points) =>
        [.. points.Concat(Sweep?.Refused.Select(point => PointResult.Refused(point.Key, Sweep.CellsAt(point.Key), point.Value)) ?? [])
            .OrderBy(point => point.Point)];

    private void RequireStreams()
    {
        if (Scenario.Streams is { } streams && (streams.Count != PointCount || streams.Distinct().Count() != PointCount))
        {
            throw new InputException(new InputProblem(
                Scenario.StreamsKey,
                $"The list does not give each of the {PointCount} points a number of its own.",
                "Remove it. A run in the same folder finds the numbers of its earlier points by itself."));
        }
    }
}
