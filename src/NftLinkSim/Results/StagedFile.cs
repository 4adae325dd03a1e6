using System.Text;

namespace NftLinkSim.Results;

/// <summary>A file that is written under a hidden name and appears whole, by rename, or not at all.</summary>
internal sealed class StagedFile(string path) : IDisposable
{
    private bool _committed;

    public FileStream Stream { get; } = File.Create(Path.Combine(Path.GetDirectoryName(path)!, HiddenName(Path.GetFileName(path))));

    public static string HiddenName(string name) => $".{name}.partial";

    public static void WriteText(string path, string text)
    {
        using var file = new StagedFile(path);
        file.Stream.Write(Encoding.UTF8.GetBytes(text));
        Commit(file);
    }

    /// <summary>Replaces the files in order, once all of them are safely on the disk.</summary>
    public static void Commit(params IReadOnlyList<StagedFile> files)
    {
        foreach (StagedFile file in files)
        {
            file.Stream.Flush(flushToDisk: true);
            file.Stream.Dispose();
        }

        foreach (StagedFile file in files)
        {
            file.Replace();
        }
    }

    /// <summary>Clears up after a failure, which a second failure must not hide. The next run clears what is left.</summary>
    public static void Tidy(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
        }
    }

    public void Dispose()
    {
        if (!_committed)
        {
            Tidy(Stream.Dispose);
            Tidy(() => File.Delete(Stream.Name));
        }
    }

    private void Replace()
    {
        File.Move(Stream.Name, path, overwrite: true);
        _committed = true;
    }
}
