using System.CommandLine;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Commands;

/// <summary>A command that reads a scenario, with the changes of <c>--set</c> and <c>--plugin</c>.</summary>
internal abstract class ScenarioCommand : ToolCommand
{
    private readonly Argument<string> _scenario = new("SCENARIO") { Description = "A scenario, in YAML." };

    private readonly ScenarioChanges _changes = new();

    protected ScenarioCommand(string name, string description, string example)
        : base(name, description, example)
    {
        Add(_scenario);
        _changes.AddTo(this);
    }

    public sealed override void Execute(ParseResult arguments, CommandEnvironment environment)
    {
        InputDocument document = _changes.Load(arguments.GetRequiredValue(_scenario), arguments);
        try
        {
            Execute(document, arguments, environment);
        }
        catch (InputException error)
        {
            throw document.Locate(error);
        }
    }

    /// <summary>A problem that it throws with a key alone gets the file and the line of that key.</summary>
    protected abstract void Execute(InputDocument document, ParseResult arguments, CommandEnvironment environment);
}
