namespace NftLinkSim.Cli;

/// <summary>A command did its work, and the answer is no. The tool prints the message and exits with 1.</summary>
internal sealed class CommandFailedException(string message) : Exception(message);
