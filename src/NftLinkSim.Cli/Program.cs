using System.Text;
using NftLinkSim.Cli;

if (args is ["run", ..] && Environment.ProcessorCount > 1)
{
    _ = Task.Run(WarmUp.Run);
}

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var environment = new CommandEnvironment(Console.Out, Console.Error) { IsTerminal = !Console.IsErrorRedirected, CatchesInterrupt = true };
return App.Run(args, environment);
