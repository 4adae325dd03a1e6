using NftLinkSim.Planning;

namespace NftLinkSim.Cli;

/// <summary>What a command has of its process. Data goes to the output; progress, warnings and errors go to the other stream.</summary>
internal sealed record CommandEnvironment(TextWriter Output, TextWriter Error)
{
    public StageCatalog Catalog { get; init; } = StageCatalog.BuiltIn;

    /// <summary>Whether <see cref="Error"/> is a terminal, where a line can be redrawn.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>Whether a command may take over Ctrl-C, to stop in good order.</summary>
    public bool CatchesInterrupt { get; init; }

    public void Warn<T>(IEnumerable<T> warnings)
    {
        foreach (T warning in warnings)
        {
            Error.WriteLine($"warning: {warning}");
        }
    }
}
