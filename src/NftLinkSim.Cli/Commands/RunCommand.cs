using System.CommandLine;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.Results;

namespace NftLinkSim.Cli.Commands;

internal sealed class RunCommand : ScenarioCommand
{
    private const int MaxThreads = 4096;

    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for the results. [default: results/NAME]",
        HelpName = "DIR",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Prints the rows of points.parquet as JSON." };

    private readonly Option<string> _threads = new("--threads")
    {
        Description = "The number of threads, which does not change the results. [default: all cores]",
        HelpName = "N",
    };

    public RunCommand()
        : base(
            "run",
            "Runs a scenario, prints the bit error ratio and writes Parquet files.",
            "run scenarios/eigenvalue-keying.yaml --set channel.0.count=60 --out results/3000km")
    {
        Add(_out);
        Add(_threads);
        Add(_json);
    }

    protected override void Execute(InputDocument document, ParseResult arguments, CommandEnvironment environment)
    {
        int? threads = arguments.GetValue(_threads) is { } text ? ParseThreads(text) : null;
        var simulation = new Simulation(document.Bind<Scenario>(environment.Catalog), environment.Catalog);
        string directory = arguments.GetValue(_out) ?? ResultFolder.DefaultFor(simulation.Scenario.Name);

        IReadOnlyList<PointResult> points;
        using (var progress = new ProgressLine(environment.Error, environment.IsTerminal, TimeProvider.System))
        using (Interrupt? interrupt = environment.CatchesInterrupt ? new Interrupt() : null)
        {
            var options = new RunOptions { OutputDirectory = directory, Threads = threads, Progress = progress };
            points = simulation.Run(options, interrupt?.Token ?? default);
        }

        environment.Warn(points.SelectMany(point => point.Warnings));
        environment.Output.WriteLine(
            arguments.GetValue(_json) ? PointsJson.Format(points) : PointSummary.Format(simulation.Scenario.Name, points));
        environment.Error.WriteLine($"The results are in {directory}");
    }

    private static int ParseThreads(string text) =>
        int.TryParse(text, out int threads) && threads is >= 1 and <= MaxThreads
            ? threads
            : throw new InputException(
                new InputProblem("", $"'{text}' is not a number of threads.", $"Give a whole number from 1 to {MaxThreads}.")
                {
                    Source = "--threads",
                });
}
