using System.CommandLine;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.SpectrumFiles;
using NftLinkSim.Transforms;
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
        string? table = (spectrum.Continuous?.B ?? spectrum.Continuous?.Reflection) is { } name
            ? Path.Combine(Path.GetDirectoryName(document.Source) ?? "", name)
            : null;
        OutputFile.Check(target, document.Source, table);
        try
        {
            if (table is not null && !Path.Exists(table))
            {
                throw new InputException(new InputProblem(
                    spectrum.ContinuousKey, $"There is no file {table}.", "Give its path from the spectrum file's folder."));
            }

            (Waveform waveform, InverseReport report) = Synthesis.Of(spectrum, table is null ? null : WaveformFile.Read(table, "xi"));
            WaveformFile.Write(target, waveform);
            environment.Warn(report.Warnings.Select(warning => warning.Message).Distinct());
            environment.Error.WriteLine($"{waveform.Samples.Length} samples are in {target}{Describe(report)}");
        }
        catch (InputException error)
        {
            throw document.Locate(error);
        }
    }

    private static string Describe(InverseReport report) =>
        (report.Method is { } method ? $"; the solitons are by {(method == SolitonMethod.FastDarboux ? "fast-darboux" : "darboux")}" : "")
        + (report.SignalError is { } signal ? $"; the relative error is about {Pretty.Of(signal)}" : "")
        + (report.EigenvalueError is { } roots ? $"; the eigenvalues are off by about {Pretty.Of(roots)}" : "");
}
