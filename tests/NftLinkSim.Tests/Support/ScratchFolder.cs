namespace NftLinkSim.Tests.Support;

/// <summary>A temporary folder that goes away with everything in it.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("nftlinksim-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    /// <summary>The name and the bytes of each file in a subfolder.</summary>
    public Dictionary<string, byte[]> Contents(string name) =>
        new DirectoryInfo(this[name]).GetFiles().ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName));

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
