using NftLinkSim.Catalog;
using NftLinkSim.Cli.Display;

namespace NftLinkSim.Cli;

/// <summary>What a command has of its process. Data goes to the output; progress, warnings and errors go to the other stream.</summary>
internal sealed record CommandEnvironment(TextWriter Output, TextWriter Error)
{
    public TextWriter Output { get; } = new PlainTextWriter(GuardedWriter.Required(Output));

    public TextWriter Error { get; } = new PlainTextWriter(GuardedWriter.BestEffort(Error));

    /// <summary>The error stream with its control characters let through, to redraw a line. No user's text may go here.</summary>
    public TextWriter Progress { get; } = GuardedWriter.BestEffort(Error);

    public StageCatalog Catalog { get; init; } = StageCatalog.BuiltIn;

    /// <summary>Whether <see cref="Error"/> is a terminal, where a line can be redrawn.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>Whether a command may take over Ctrl-C, to stop in good order.</summary>
    public bool CatchesInterrupt { get; init; }

    public void Warn<T>(IEnumerable<T> warnings)
    {
        foreach (T warning in warnings)
        {
            Error.WriteLine(PlainTextWriter.OneLine($"warning: {warning}"));
        }
    }
}
