using NftLinkSim.Files;
using NftLinkSim.Input;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Cli.Commands;

internal static class OutputFile
{
    /// <summary>Refuses an <c>--out</c> that cannot be written, or that is one of the inputs under any name.</summary>
    public static void Check(string target, params string?[] inputs)
    {
        WaveformFile.CheckOutput(target);
        RequireDistinct("--out", target, inputs);
    }

    public static void RequireDistinct(string option, string target, params string?[] inputs)
    {
        StringComparison comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (inputs.FirstOrDefault(input => File.Exists(input) && Resolve(input).Equals(Resolve(target), comparison)) is { } same)
        {
            throw new Place(option).Error("", $"This would overwrite the input {same}.", "Name another file.");
        }
    }

    public static string Resolve(string path) => SymbolicLinks.Resolve(path);
}
