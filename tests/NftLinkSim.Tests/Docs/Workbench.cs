using NftLinkSim.Tests.Plugins;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Docs;

/// <summary>A scratch folder that is the working directory while it lives, with the files of a built checkout that pages name.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _before = Environment.CurrentDirectory;

    public Workbench()
    {
        Sample.CopyFiles(Path.Combine(Tool.Repository, "scenarios"), _folder["scenarios"]);

        // The DLL stays where it was built, because Windows cannot delete one that is loaded.
        _folder.Write($"tools/{Sample.Name}/echo.yaml", Sample.Yaml(Sample.Dll));
        Environment.CurrentDirectory = _folder.Root;
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = _before;
        _folder.Dispose();
    }
}
