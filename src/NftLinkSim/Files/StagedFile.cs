using System.Diagnostics;
using System.Text;

namespace NftLinkSim.Files;

/// <summary>
/// A file that is written under a hidden name and appears whole, by rename, or not at all. A symbolic link stays, and its target is
/// replaced.
/// </summary>
internal sealed class StagedFile : IDisposable
{
    private const string Extension = ".partial";

    // Leaves room for the tag in a name of 255 bytes.
    private const int LongestStem = 64;
    private static readonly TimeSpan s_abandoned = TimeSpan.FromMinutes(10);

    private readonly string _path, _target;
    private bool _committed;

    public StagedFile(string path)
    {
        (_path, _target) = (path, SymbolicLinks.Resolve(path));
        (string folder, string name) = (Path.GetDirectoryName(_target)!, Path.GetFileName(_target));
        if (folder == "/dev")
        {
            throw new IOException($"{path} is the device {_target}. Name an ordinary file.");
        }

        ClearStale(folder);

        // Release 0.1.0 staged its files without a tag.
        Tidy(() => File.Delete(Path.Combine(folder, $".{name}{Extension}")));
        string stem = name[..Math.Min(name.Length, LongestStem)];
        Stream = new FileStream(Path.Combine(folder, $".{stem}.{FileOwner.NewTag()}{Extension}"), FileMode.CreateNew);
    }

    /// <summary>For tests: how long a reader may delay a replacement.</summary>
    public static AsyncLocal<TimeSpan?> Patience { get; } = new();

    public FileStream Stream { get; }

    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes one file, and makes its folder if need be.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        Disk.CreateFolder(Path.GetDirectoryName(SymbolicLinks.Resolve(path))!);
        using var file = new StagedFile(path);
        file.Store(() => write(file.Stream));
        Commit(file);
    }

    /// <summary>Replaces the files in order, once all of them are safely on the disk and no reader is in the way.</summary>
    /// <exception cref="IOException">The message says which files were replaced, if any, and what to do.</exception>
    public static void Commit(params IReadOnlyList<StagedFile> files)
    {
        foreach (StagedFile file in files)
        {
            file.Store(() =>
            {
                Disk.Sync(file.Stream);
                Disk.Close(file.Stream);
            });
        }

        foreach (StagedFile file in files)
        {
            file.AwaitReaders(files, () => Disk.CheckReplaceable(file._target));
        }

        foreach (StagedFile file in files)
        {
            file.AwaitReaders(files, () => Disk.Rename(file.Stream.Name, file._target));
            file._committed = true;
        }

        foreach (string folder in files.Select(file => Path.GetDirectoryName(file._target)!).Distinct())
        {
            try
            {
                Disk.SyncFolder(folder);
            }
            catch (IOException error)
            {
                throw new IOException($"{error.Message} A crash could lose its new files. Check the disk, and repeat the command.", error);
            }
        }
    }

    /// <summary>Removes what killed processes had staged in a folder.</summary>
    public static void ClearStale(string folder) => Tidy(() =>
    {
        foreach (FileInfo file in new DirectoryInfo(folder).GetFiles($".*{Extension}"))
        {
            if (FileOwner.IsTagged(file.Name) && FileOwner.IsGone(file, s_abandoned))
            {
                Tidy(file.Delete);
            }
        }
    });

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

    private static string Names(IEnumerable<StagedFile> files) => string.Join(", ", files.Select(file => Path.GetFileName(file._path)));

    private void Store(Action write)
    {
        try
        {
            write();
        }
        catch (IOException error)
        {
            throw new IOException(
                $"{Cause(error)}. No older file was replaced. Check the disk's free space and your quota, and repeat the command.", error);
        }
    }

    private void AwaitReaders(IReadOnlyList<StagedFile> files, Action action)
    {
        for (long start = Stopwatch.GetTimestamp(); ; Thread.Sleep(50))
        {
            try
            {
                action();
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                bool held = Disk.MayBeHeld(error);
                if (held && Stopwatch.GetElapsedTime(start) < (Patience.Value ?? TimeSpan.FromSeconds(5)))
                {
                    continue;
                }

                string state = !files.Any(file => file._committed) ? "No older file was replaced."
                    : $"The files do not belong together now. New: {Names(files.Where(file => file._committed))}. "
                        + $"Not replaced: {Names(files.Where(file => !file._committed))}.";
                (string cause, string remedy) = held
                    ? ("another program has it open, or it is read-only", "Close that program or allow writing")
                    : (Cause(error), "Remove the cause");
                throw new IOException($"{_path} cannot be replaced: {cause}. {state} {remedy}, and repeat the command.", error);
            }
        }
    }

    private string Cause(Exception error) => error.Message.Replace(Stream.Name, _path, StringComparison.Ordinal).TrimEnd('.');
}
