using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Plugins;

/// <summary>tools/NftLinkSim.SamplePlugin, as the solution builds it.</summary>
internal static class Sample
{
    public const string Name = "NftLinkSim.SamplePlugin", Dependency = Name + ".Pulses";

    public static string Source { get; } = Path.Combine(Tool.Repository, "tools", Name);

    public static string Dll { get; } = Path.Combine(Source, "bin", InstalledTool.Configuration, "net10.0", Name + ".dll");

    /// <summary>The sample's scenario, with other plug-ins on its line 3.</summary>
    public static string Yaml(params string[] plugins) => string.Join('\n', File.ReadLines(Path.Combine(Source, "echo.yaml")).Select(line =>
        line.StartsWith("plugins:", StringComparison.Ordinal) ? $"plugins: [{string.Join(", ", plugins.Select(p => $"'{p}'"))}]" : line));

    /// <summary>Copies the files of a folder, but not its subfolders.</summary>
    public static void CopyFiles(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (string file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }
    }
}
