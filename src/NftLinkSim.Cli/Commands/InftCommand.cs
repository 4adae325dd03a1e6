using System.CommandLine;
using NftLinkSim.Abstractions;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.SpectrumFiles;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Cli.Commands;

internal sealed class InftCommand : ToolCommand
{
    private readonly Argument<string> _spectrum = new("SPECTRUM") { Description = "A nonlinear spectrum, in YAML." };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The .csv or .parquet file to write, with normalised columns t, re and im.",
        HelpName = "WAVEFORM",
        Required = true,
    };

    public InftCommand()
        : base("inft", "Makes the samples that have a given nonlinear spectrum.", "inft spectrum.yaml --out pulse.csv")
    {
        Add(_spectrum);
        Add(_out);
    }

    public override void Execute(ParseResult arguments, CommandEnvironment environment)
    {
        string target = arguments.GetRequiredValue(_out);
        var document = InputDocument.Load(arguments.GetRequiredValue(_spectrum));
        SpectrumFile spectrum = document.Bind<SpectrumFile>(environment.Catalog);
        WaveformFile.CheckOutput(target);
        try
        {
            var (grid, samples, report) = spectrum.Synthesize();
            WaveformFile.Write(target, new Waveform(grid[0], grid.Step, samples));
            environment.Warn(report.Warnings.Select(warning => warning.Message));
            environment.Error.WriteLine($"{grid.Count} samples are in {target}; the eigenvalues are off by about {Figure.Of(report.EigenvalueError ?? 0)}");
        }
        catch (OptionException error)
        {
            throw document.Locate(new InputException(new InputProblem(error.Problem.Key, error.Problem.Problem, error.Problem.Remedy)));
        }
    }
}
