using System.CommandLine;

namespace NftLinkSim.Cli.Commands;

/// <summary>One command of the tool. It reports bad input by throwing <see cref="InputException"/>.</summary>
internal abstract class ToolCommand(string name, string description, string example) : Command(name, description)
{
    /// <summary>The arguments of a typical call, which <c>--help</c> shows.</summary>
    public string Example => example;

    public abstract void Execute(ParseResult arguments, CommandEnvironment environment);
}
