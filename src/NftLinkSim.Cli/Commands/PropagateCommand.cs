using System.CommandLine;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.Planning;
using NftLinkSim.Plugins;
using NftLinkSim.Running;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Cli.Commands;

internal sealed class PropagateCommand : ScenarioCommand
{
    private readonly Argument<string> _waveform = new("WAVEFORM")
    {
        Description = "A .csv or .parquet file with columns t (s) or t (ps), re and im (√W). It is one period: leave room at both ends.",
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The .csv or .parquet file to write.",
        HelpName = "WAVEFORM",
        Required = true,
    };

    public PropagateCommand()
        : base(
            "propagate",
            "Sends your own samples through a scenario's channel; only that block is required.",
            "propagate link.yaml pulse.csv --out received.csv")
    {
        Add(_waveform);
        Add(_out);
    }

    protected override void Execute(InputDocument document, ParseResult arguments, CommandEnvironment environment)
    {
        (string source, string target) = (arguments.GetRequiredValue(_waveform), arguments.GetRequiredValue(_out));
        (InputDocument resolved, StageCatalog catalog) = PluginList.Load(document, environment.Catalog);
        (IReadOnlyList<StageOptions> channel, Length wavelength, long seed) = ScenarioFile.ReadChannel(resolved, catalog);
        OutputFile.Check(target, source);
        Waveform input = WaveformFile.Read(source);

        SignalGrid grid = Propagation.GridFor(input.Samples.Length, new Duration(input.Step), wavelength);
        var result = Propagation.Run(new ChannelPlan(channel, grid, catalog), seed, input.Samples);
        WaveformFile.Write(target, input with { Samples = result.Samples });
        environment.Warn(input.DoubtsAsPhysical());
        environment.Warn(result.Warnings);
        environment.Error.WriteLine(
            $"{result.Samples.Length} samples at {Pretty.Prefixed(grid.SampleRate.Hertz, "S/s")}, "
            + $"after {Pretty.Of(result.Link.Length)}, are in {target}");
    }
}
