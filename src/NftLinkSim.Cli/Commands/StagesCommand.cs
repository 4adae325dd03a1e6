using System.CommandLine;
using NftLinkSim.Catalog;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.Plugins;

namespace NftLinkSim.Cli.Commands;

internal sealed class StagesCommand : ToolCommand
{
    private readonly Argument<string> _type = new("TYPE") { Description = "Shows this stage alone.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> _markdown = new("--markdown") { Description = "Prints a page of Markdown." };
    private readonly PluginOption _plugin = new();

    public StagesCommand()
        : base("stages", "Lists the stages with their options, units and defaults.", "stages fiber")
    {
        Add(_type);
        Add(_markdown);
        Add(_plugin);
    }

    public override void Execute(ParseResult arguments, CommandEnvironment environment)
    {
        IReadOnlyList<StageType> all = PluginList.Load(_plugin.Paths(arguments), environment.Catalog).Stages;
        string? name = arguments.GetValue(_type);
        StageType[] shown = [.. all.Where(stage => name is null || stage.IsNamed(stage.Role, name))];
        if (name is not null && shown.Length == 0)
        {
            string remedy = Spelling.Suggest(name, [.. all.Select(stage => stage.Name).Distinct()], "stages");
            throw new InputException(new InputProblem("", $"{Spelling.Quote(name)} is an unknown type of stage.", remedy));
        }

        foreach (string line in arguments.GetValue(_markdown) ? StageReference.Markdown(shown) : StageReference.Text(shown))
        {
            environment.Output.WriteLine(line);
        }
    }
}
