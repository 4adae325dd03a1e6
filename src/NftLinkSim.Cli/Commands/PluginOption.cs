using System.CommandLine;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Commands;

internal sealed class PluginOption : Option<string[]>
{
    public PluginOption()
        : base("--plugin")
    {
        Description = "Adds the stages of a DLL, which runs with your rights. May be repeated.";
        HelpName = "DLL";
    }

    public IReadOnlyList<ScalarNode> Paths(ParseResult arguments) =>
        [.. (arguments.GetValue(this) ?? []).Select(path => new ScalarNode(new Place(Name), path, IsQuoted: true))];
}
