using System.Text;
using NftLinkSim.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var environment = new CommandEnvironment(Console.Out, Console.Error) { IsTerminal = !Console.IsErrorRedirected, CatchesInterrupt = true };
return App.Run(args, environment);
