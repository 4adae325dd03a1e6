using System.Reflection;
using System.Text.RegularExpressions;
using NftLinkSim.Catalog;
using NftLinkSim.Files;
using NftLinkSim.Input;
using NftLinkSim.Plugins;

namespace NftLinkSim.Cli.Commands;

/// <summary>
/// The project that <c>new --plugin</c> writes. It gets its own copies of the libraries, so it needs no feed of packages, and still builds
/// after the tool is updated or moved.
/// </summary>
internal static partial class PluginProject
{
    public const string Scenario = "scenario.yaml";

    private const int LongestName = 64;

    /// <summary>Writes the project into a folder of this name in the working directory.</summary>
    public static void Write(string name, StageCatalog catalog)
    {
        string stage = WordGap().Replace(name, "-").ToLowerInvariant();
        Check(name, stage, catalog);
        string space = string.Concat(stage.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])) + "Plugin";
        WriteText($"{name}.csproj", "project.xml");
        WriteText("GaussianFilter.cs", "GaussianFilter.cs", ("NftLinkSim.SamplePlugin", space), ("gaussian-filter", stage));
        WriteText(Scenario, Scenario, ("{name}", name), ("{stage}", stage));
        foreach (Assembly library in PluginCode.Shared)
        {
            foreach (string file in new[] { library.Location, Path.ChangeExtension(library.Location, ".xml") }.Where(File.Exists))
            {
                StagedFile.Write(Path.Combine(name, "lib", Path.GetFileName(file)), stream => stream.Write(File.ReadAllBytes(file)));
            }
        }

        void WriteText(string file, string template, params (string Old, string New)[] changes) => StagedFile.WriteText(
            Path.Combine(name, file),
            changes.Aggregate(
                NewCommand.ReadResource($"plugin/{template}"),
                (text, change) => text.Replace(change.Old, change.New, StringComparison.Ordinal)));
    }

    private static void Check(string name, string stage, StageCatalog catalog)
    {
        if (name.Length > LongestName || !Name().IsMatch(name) || DeviceName().IsMatch(name))
        {
            throw Refusal("cannot name a project and its folder",
                $"Give a name such as MyFilter, not a path: up to {LongestName} of the letters A to Z and digits, with a letter first. "
                + "A single -, _ or . may join words.");
        }

        // A plug-in that is named like one of the tool's or the runtime's assemblies would be taken for it.
        string[] assemblies = ((string?)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") ?? "").Split(Path.PathSeparator);
        if (assemblies.Select(Path.GetFileNameWithoutExtension).Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw Refusal("is the name of a library that the tool uses", "Choose another, such as MyFilter.");
        }

        if (catalog.Find(StageRole.Channel, stage) is not null)
        {
            throw Refusal($"would name its stage {stage}, as a built-in one is named", $"Choose another, such as my-{stage}.");
        }

        if (Path.Exists(name) && !(Directory.Exists(name) && Directory.GetFileSystemEntries(name).Length == 0))
        {
            throw new Place(name).Error("", "This exists already, and is left as it is.", "Choose another name, or another folder.");
        }

        InputException Refusal(string problem, string remedy) =>
            new(new InputProblem("--plugin", $"{Spelling.Quote(name)} {problem}.", remedy));
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9]*([-_.][A-Za-z0-9]+)*\z")]
    private static partial Regex Name();

    // Windows allows no file of these names.
    [GeneratedRegex(@"\A(con|prn|aux|nul|com\d|lpt\d)(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();

    [GeneratedRegex("[_.]|(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])")]
    private static partial Regex WordGap();
}
