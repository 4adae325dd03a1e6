using System.Text;
using NftLinkSim.Cli;

if (args is ["run", ..] && Environment.ProcessorCount > 1)
{
    _ = Task.Run(WarmUp.Run);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var environment = new CommandEnvironment(Console.Out, Console.Error) { IsTerminal = !Console.IsErrorRedirected, CatchesInterrupt = true };

// Standard output is kept for the command's data, so whatever a plug-in prints goes beside the warnings.
Console.SetOut(environment.Error);
Console.SetError(environment.Error);
return App.Run(args, environment);
