using NftLinkSim.Catalog;
using NftLinkSim.Cli;

namespace NftLinkSim.Tests.Support;

/// <summary>One call of the command line, in this process.</summary>
internal sealed record Tool(int ExitCode, string Output, string Error)
{
    /// <summary>The folder of the solution.</summary>
    public static string Repository { get; } = FindRepository(new DirectoryInfo(AppContext.BaseDirectory));

    public static string DefaultScenario => Path.Combine(Repository, "scenarios", "eigenvalue-keying.yaml");

    public static Tool Run(params string[] args) => Run(StageCatalog.BuiltIn, args);

    public static Tool Run(StageCatalog catalog, params string[] args)
    {
        using StringWriter output = new(), error = new();
        int code = App.Run(args, new CommandEnvironment(output, error) { Catalog = catalog });
        return new Tool(code, output.ToString(), error.ToString());
    }

    private static string FindRepository(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "NftLinkSim.sln")) ? folder.FullName : FindRepository(folder.Parent!);
}
