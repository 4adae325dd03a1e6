using System.Globalization;

namespace NftLinkSim.Results;

/// <summary>
/// A folder that one run holds for itself. Files are written under hidden names and appear by rename. The only thing ever replaced is
/// what this run repeats: the results of the same scenario, with no more bursts.
/// </summary>
internal sealed class ResultFolder : IDisposable
{
    private const string LockFile = ".nftlinksim.lock";
    private const string Elsewhere = "Choose another folder with --out, or move this one away.";

    // File managers leave these in any folder that they show.
    private static readonly string[] Harmless = [".DS_Store", "Thumbs.db", "desktop.ini"];

    private readonly Dictionary<string, FileStream> _partials = [];
    private readonly string _path;
    private readonly bool _created;
    private FileStream? _lock;

    private ResultFolder(string path) => (_path, _created) = (path, !Directory.Exists(path));

    /// <summary>The stream that becomes one of <see cref="ResultFormat.Files"/>.</summary>
    public Stream this[string file] => _partials[file];

    /// <summary>results/NAME, with whatever could not stand in one folder's name replaced.</summary>
    public static string DefaultFor(string name)
    {
        string safe = string.Concat(name.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c) ? '-' : c)).Trim('.', ' ');
        return Path.Combine("results", safe.Length > 0 ? safe : "scenario");
    }

    /// <summary>Takes a folder for a scenario, whose resolved text for any number of bursts <paramref name="resolved"/> gives.</summary>
    /// <exception cref="InputException">The folder holds something else, is in use, or cannot be written.</exception>
    public static ResultFolder Claim(string path, long bursts, Func<long, string> resolved)
    {
        var folder = new ResultFolder(path);
        try
        {
            folder.RequireOwn(bursts, resolved);
            Directory.CreateDirectory(path);
            folder.Lock();

            // Again, since another run may have finished just before the lock was taken.
            folder.RequireOwn(bursts, resolved);
            foreach (string file in ResultFormat.Files)
            {
                folder._partials[file] = File.Create(folder.Inside(Partial(file)));
            }

            return folder;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or InputException)
        {
            folder.Dispose();
            throw error as InputException ?? folder.Refusal($"The folder cannot be written: {error.Message}", "Choose another with --out.");
        }
    }

    public void Commit()
    {
        foreach (FileStream stream in _partials.Values)
        {
            stream.Flush(flushToDisk: true);
            stream.Dispose();
        }

        File.Delete(Inside(ResultFormat.PointsFile));
        foreach (string file in ResultFormat.Files)
        {
            File.Move(Inside(Partial(file)), Inside(file), overwrite: true);
            _partials.Remove(file);
        }
    }

    public void Dispose()
    {
        foreach (FileStream stream in _partials.Values)
        {
            Tidy(stream.Dispose);
            Tidy(() => File.Delete(stream.Name));
        }

        _lock?.Dispose();
        if (_created && Directory.Exists(_path) && !Directory.EnumerateFileSystemEntries(_path).Any())
        {
            Tidy(() => Directory.Delete(_path));
        }
    }

    private static string Partial(string file) => $".{file}.partial";

    private static void Tidy(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It would hide the failure that led here, and the next run clears what is left.
        }
    }

    private string Inside(string file) => Path.Combine(_path, file);

    private InputException Refusal(string problem, string remedy) => new(new InputProblem("", problem, remedy) { Source = _path });

    // The system frees the lock when the process ends, however it ends.
    private void Lock()
    {
        try
        {
            _lock = new FileStream(Inside(LockFile), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(Inside(LockFile)))
        {
            throw Refusal("Another run is writing to this folder.", "Wait for it, or choose another folder with --out.");
        }
    }

    private void RequireOwn(long bursts, Func<long, string> resolved)
    {
        if (string.IsNullOrWhiteSpace(_path))
        {
            throw Refusal("The name of the output folder is empty.", "Give --out a folder.");
        }

        if (File.Exists(_path))
        {
            throw Refusal("This is a file, not a folder.", "Give --out a folder.");
        }

        string[] names = Directory.Exists(_path)
            ? [.. new DirectoryInfo(_path).EnumerateFileSystemInfos().Select(entry => entry.Name)
                .Except([LockFile, .. Harmless, .. ResultFormat.Files.Select(Partial)]).Order(StringComparer.Ordinal)]
            : [];
        bool marked = names.Contains(ResultFormat.ScenarioFile);
        if (names.FirstOrDefault(name => !marked || !ResultFormat.Files.Contains(name)) is { } other)
        {
            throw Refusal($"The folder holds other files, such as {other}.", Elsewhere);
        }

        if (!marked)
        {
            return;
        }

        string[] stored = Lines(File.ReadAllText(Inside(ResultFormat.ScenarioFile)));
        const string Key = "bursts:";
        long storedBursts = stored.FirstOrDefault(line => line.StartsWith(Key, StringComparison.Ordinal)) is { } found
            && long.TryParse(found.AsSpan(Key.Length), CultureInfo.InvariantCulture, out long count) ? count : bursts;
        string[] wanted = Lines(resolved(storedBursts));
        if (!stored.SequenceEqual(wanted))
        {
            int line = stored.AsSpan().CommonPrefixLength(wanted);
            throw Refusal(
                $"The folder holds another scenario's results: line {line + 1} of its {ResultFormat.ScenarioFile} is " +
                $"'{stored.ElementAtOrDefault(line)?.Trim()}', and this run has '{wanted.ElementAtOrDefault(line)?.Trim()}'.",
                Elsewhere);
        }

        if (storedBursts > bursts)
        {
            throw Refusal($"The folder holds a longer run of this scenario, with {storedBursts} bursts.", Elsewhere);
        }
    }

    private static string[] Lines(string text) => text.ReplaceLineEndings("\n").Split('\n');
}
