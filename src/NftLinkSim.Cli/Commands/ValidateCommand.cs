using System.CommandLine;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Commands;

internal sealed class ValidateCommand() : ScenarioCommand(
    "validate",
    "Checks a scenario and prints the link that follows from it.",
    "validate eigenvalue-keying.yaml --set \"signal.time_scale=50 ps\"")
{
    protected override void Execute(InputDocument document, ParseResult arguments, CommandEnvironment environment)
    {
        Simulation simulation = ScenarioFile.Open(document, environment.Catalog);
        environment.Warn(SweepWarnings.Of(simulation.WithRefused([])));
        environment.Output.WriteLine(simulation.Sweep is { } sweep
            ? SweepSummary.Format(sweep, simulation.Catalog)
            : LinkSummary.Format(simulation.Points[0], $"{simulation.Scenario.Name} is valid."));
    }
}
