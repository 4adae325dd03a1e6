using System.Runtime.InteropServices;

namespace NftLinkSim.Cli;

/// <summary>While it lives, the first Ctrl-C or SIGTERM cancels a token, and the second ends the process as usual.</summary>
internal sealed class Interrupt : IDisposable
{
    // It is never disposed: a signal may be on its way, and abandoned frames still look at the token.
    private readonly CancellationTokenSource _source = new();
    private readonly CommandEnvironment _environment;
    private readonly PosixSignalRegistration[] _signals;
    private int _count;

    public Interrupt(CommandEnvironment environment)
    {
        _environment = environment;
        _signals = environment.CatchesInterrupt
            ? [PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal), PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal)]
            : [];
    }

    public CancellationToken Token => _source.Token;

    public void Dispose() => Array.ForEach(_signals, signal => signal.Dispose());

    private void OnSignal(PosixSignalContext signal)
    {
        if (Interlocked.Increment(ref _count) > 1)
        {
            return;
        }

        signal.Cancel = true;
        string newLine = _environment.IsTerminal ? Environment.NewLine : "";
        string hint = signal.Signal == PosixSignal.SIGINT ? " Press Ctrl-C again to quit at once." : "";
        _environment.Error.WriteLine($"{newLine}Stopping.{hint}");
        _source.Cancel();
    }
}
