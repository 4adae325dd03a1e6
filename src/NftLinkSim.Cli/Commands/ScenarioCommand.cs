using System.CommandLine;
using NftLinkSim.Input;
using NftLinkSim.Plugins;

namespace NftLinkSim.Cli.Commands;

/// <summary>A command that reads a scenario, with the changes of <c>--set</c> and <c>--plugin</c>.</summary>
internal abstract class ScenarioCommand : ToolCommand
{
    private readonly Argument<string> _scenario = new("SCENARIO") { Description = "A scenario, in YAML." };

    private readonly Option<string[]> _set = new("--set")
    {
        Description = "Changes one key, such as channel.0.count=40. May be repeated.",
        HelpName = "PATH=VALUE",
    };

    private readonly PluginOption _plugin = new();

    protected ScenarioCommand(string name, string description, string example)
        : base(name, description, example)
    {
        Add(_scenario);
        Add(_set);
        Add(_plugin);
    }

    public sealed override void Execute(ParseResult arguments, CommandEnvironment environment)
    {
        InputDocument document = (arguments.GetValue(_set) ?? [])
            .Aggregate(InputDocument.Load(arguments.GetRequiredValue(_scenario)), (changed, assignment) => changed.With(assignment));
        document = PluginList.Append(document, _plugin.Paths(arguments));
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
