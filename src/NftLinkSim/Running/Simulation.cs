using NftLinkSim.Input;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Results;
using NftLinkSim.Running;

namespace NftLinkSim;

/// <summary>A scenario that has been checked and is ready to run.</summary>
public sealed class Simulation
{
    private readonly StageCatalog _catalog;

    /// <summary>Checks a scenario and builds its stages. It sends no frame and writes no file.</summary>
    /// <exception cref="InputException">The scenario has mistakes.</exception>
    public Simulation(Scenario scenario)
        : this(scenario, StageCatalog.BuiltIn)
    {
    }

    internal Simulation(Scenario scenario, StageCatalog catalog)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        InputProblem[] problems = [.. ScenarioValidator.Check(scenario, catalog)];
        if (problems.Length > 0)
        {
            throw new InputException(problems);
        }

        (Scenario, _catalog) = (scenario, catalog);
        Points = [new PointPlan(0, scenario, catalog)];
    }

    /// <summary>What is simulated.</summary>
    public Scenario Scenario { get; }

    internal IReadOnlyList<PointPlan> Points { get; }

    /// <summary>Sends every frame. The results are the same on any number of threads.</summary>
    /// <returns>The rows of points.parquet.</returns>
    /// <exception cref="InputException">The output folder holds something else, or a stage finds that its options cannot work.</exception>
    /// <exception cref="SimulationException">A stage failed. The output folder is left as it was.</exception>
    public IReadOnlyList<PointResult> Run(RunOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new RunOptions();
        int threads = options.Threads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads, nameof(options));

        using ResultWriter? writer = options.OutputDirectory is { } directory ? new ResultWriter(directory, Scenario, _catalog) : null;
        var progress = new RunProgress { TotalBursts = Points.Sum(plan => plan.Scenario.Bursts) };
        List<PointResult> results = [];
        foreach (PointPlan plan in Points)
        {
            var total = new PointTotal(plan);
            new PointRunner(plan, threads, keepRows: writer is not null).Run(
                frame =>
                {
                    total.Add(frame);
                    writer?.Add(frame);
                    progress = progress with
                    {
                        Bursts = progress.Bursts + frame.Statistics.Bursts,
                        BitErrors = progress.BitErrors + frame.Statistics.BitErrors,
                    };
                    options.Progress?.Report(progress);
                },
                cancellation);
            results.Add(total.ToResult());
        }

        writer?.Commit(results);
        return results;
    }
}
