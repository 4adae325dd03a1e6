namespace NftLinkSim.Tests.Input;

/// <summary>A path in a folder of its own, which is deleted afterwards.</summary>
internal sealed class ScratchFile(string name) : IDisposable
{
    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("nftlinksim-");

    public string Path => System.IO.Path.Combine(Folder.FullName, name);

    public void Dispose() => Folder.Delete(recursive: true);
}
