using System.CommandLine;
using NftLinkSim.Files;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Commands;

internal sealed class NewCommand : ToolCommand
{
    private const string Prefix = "scenarios/", Extension = ".yaml";

    private readonly Argument<string> _name = new("NAME") { Description = "The scenario to write.", Arity = ArgumentArity.ZeroOrOne };

    private readonly Option<string> _plugin = new("--plugin")
    {
        Description = "Writes a plug-in's project, with a stage and a scenario, into the folder NAME.",
        HelpName = "NAME",
    };

    public NewCommand()
        : base("new", "Lists the shipped scenarios, writes one as NAME.yaml in this folder, or starts a plug-in.", "new eigenvalue-keying")
    {
        Add(_name);
        Add(_plugin);
    }

    public static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(NewCommand).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public override void Execute(ParseResult arguments, CommandEnvironment environment)
    {
        if (arguments.GetValue(_plugin) is { } plugin)
        {
            if (arguments.GetValue(_name) is not null)
            {
                throw new InputException(new InputProblem("--plugin", "A scenario is named as well.", "Give one name, with no spaces."));
            }

            PluginProject.Write(plugin, environment.Catalog);
            environment.Error.WriteLine($"""
                Wrote the folder {plugin}. Its stage is in GaussianFilter.cs. Build and run it with:
                  dotnet build {plugin}
                  nftlinksim run {plugin}/{PluginProject.Scenario}
                """);
            return;
        }

        string[] names =
        [
            .. typeof(NewCommand).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
                .Select(name => name[Prefix.Length..]).Order(StringComparer.Ordinal),
        ];
        if (arguments.GetValue(_name) is not { } written)
        {
            List(names, environment);
            return;
        }

        string stem = written.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? written[..^Extension.Length] : written;
        string name = names.FirstOrDefault(name => name.Equals(stem, StringComparison.OrdinalIgnoreCase)) ?? throw new InputException(
            new InputProblem("", $"{Spelling.Quote(written)} is not a shipped scenario.", Spelling.Suggest(stem, names, "scenarios")));
        string file = name + Extension;
        Write(file, Read(name));
        environment.Error.WriteLine($"""
            Wrote {file}. Run it with: nftlinksim run {file}
            For completion in an editor, run `nftlinksim schema > scenario.schema.json` and add this line to the scenario:
              # yaml-language-server: $schema=scenario.schema.json
            """);
    }

    // A scenario's first line is a comment that says what it is.
    private static void List(string[] names, CommandEnvironment environment)
    {
        int width = names.Max(name => name.Length);
        foreach (string name in names)
        {
            environment.Output.WriteLine($"{name.PadRight(width)}  {Read(name).Split('\n')[0].TrimStart('#').Trim()}");
        }

        environment.Error.WriteLine("Write one here with: nftlinksim new NAME");
    }

    private static string Read(string name) => ReadResource(Prefix + name);

    private static void Write(string file, string text)
    {
        if (Path.Exists(file))
        {
            throw new Place(file).Error("", "This exists already, and is left as it is.", "Rename it, or work in another folder.");
        }

        StagedFile.WriteText(file, text);
    }
}
