using System.CommandLine;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Commands;

internal sealed class ValidateCommand() : ScenarioCommand(
    "validate",
    "Checks a scenario and prints the link that follows from it.",
    "validate scenarios/eigenvalue-keying.yaml --set \"signal.time_scale=50 ps\"")
{
    protected override void Execute(InputDocument document, ParseResult arguments, CommandEnvironment environment)
    {
        Simulation simulation = ScenarioFile.Open(document, environment.Catalog);
        environment.Output.WriteLine(LinkSummary.Format(simulation.Points[0]));
    }
}
