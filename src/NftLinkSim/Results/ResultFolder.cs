using System.Globalization;
using NftLinkSim.Input;
using NftLinkSim.Journal;

namespace NftLinkSim.Results;

/// <summary>A folder that belongs to one scenario. It refuses whatever would mix two runs' results, or overwrite a user's files.</summary>
internal sealed class ResultFolder(string path, RunIdentity identity)
{
    /// <summary>Where <c>submit</c> keeps its script and the tasks' logs.</summary>
    public const string SlurmFolder = "slurm";

    private const string BuildFile = "build.txt", ShardsFile = "shards.txt", LockExtension = ".lock";
    private const string Elsewhere = "Choose another folder with --out, or move this one away.";

    // File managers leave these in any folder that they show.
    private static readonly string[] s_harmless = [".DS_Store", "Thumbs.db", "desktop.ini"];
    private static readonly string[] s_own = [.. ResultFormat.Files, ResultFormat.ReportFile, ResultFormat.FiguresFolder, SlurmFolder];

    private readonly bool _isNew = !Directory.Exists(path);
    private readonly bool _hadScenario = File.Exists(Path.Combine(path, ResultFormat.ScenarioFile));

    public string Location => path;

    public string Journal => Path.Combine(path, ResultFormat.JournalFolder);

    /// <summary>The number of shards that the folder was last run with.</summary>
    public int Shards =>
        File.Exists(Inside(ShardsFile)) && int.TryParse(File.ReadAllText(Inside(ShardsFile)), CultureInfo.InvariantCulture, out int count)
            ? Math.Clamp(count, 1, Shard.MaxCount)
            : 1;

    /// <summary>Whether the folder's scenario is still this run's, and has not been extended by another process.</summary>
    public bool IsCurrent => File.Exists(ScenarioPath) && File.ReadAllText(ScenarioPath).ReplaceLineEndings("\n") == identity.Yaml;

    private string ScenarioPath => Path.Combine(path, ResultFormat.ScenarioFile);

    /// <summary>results/NAME, with whatever could not stand in one folder's name replaced.</summary>
    public static string DefaultFor(string name)
    {
        string safe = string.Concat(name.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c) ? '-' : c)).Trim('.', ' ');
        return Path.Combine("results", safe.Length > 0 ? safe : "scenario");
    }

    /// <summary>Marks the folder as this scenario's, for so many shards.</summary>
    /// <param name="shards">The number of shards.</param>
    /// <param name="index">The shard that this process runs, if any. No other may run it until the returned lock is disposed.</param>
    /// <exception cref="InputException">The folder holds something else, is in use, or cannot be written.</exception>
    public IDisposable? Claim(int shards, int? index)
    {
        IDisposable? running = null;
        try
        {
            Check();
            Directory.CreateDirectory(Journal);
            using IDisposable claiming = Lock("claim");

            // Again, since another scenario may have come first.
            Check();
            if (index is { } own)
            {
                string rival = shards == 1 ? "Another run" : $"Another run of shard {own}/{shards}";
                running = FileLock.TryTake(Inside(new Shard(own, shards).FileStem + LockExtension))
                    ?? throw Refusal($"{rival} is writing to this folder.", "Wait for it, or choose another folder with --out.");
            }

            Keep(Inside(BuildFile), identity.Build);
            Keep(Inside(ShardsFile), shards.ToString(CultureInfo.InvariantCulture));
            Keep(ScenarioPath, identity.Yaml);
            return running;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            running?.Dispose();
            throw Refusal($"The folder cannot be written: {error.Message}", "Choose another with --out.");
        }
    }

    /// <summary>Refuses a folder that this run could not claim, and writes nothing.</summary>
    public void Check()
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw Refusal(File.Exists(path) ? "This is a file, not a folder." : "The output folder has no name.", "Give --out a folder.");
        }

        string[] names = [.. Entries(path).Except([ResultFormat.JournalFolder, .. s_own.Select(StagedFile.HiddenName)])];
        string[] journal = [.. Entries(Journal).Where(name => !IsBookkeeping(name))];
        bool marked = File.Exists(ScenarioPath);
        IEnumerable<string> foreign =
            marked ? names.Except(s_own) : names.Concat(journal.Select(name => Path.Combine(ResultFormat.JournalFolder, name)));
        if (foreign.FirstOrDefault() is { } other)
        {
            throw Refusal($"The folder holds other files, such as {other}.", Elsewhere);
        }

        // Code that has stored no frame and is not running, such as a plug-in that failed at once, may be replaced.
        bool used = journal.Length > 0 || names.Contains(ResultFormat.PointsFile) || Entries(Journal).Any(IsShardLock);
        string? conflict = !marked ? null : identity.ScenarioConflict(File.ReadAllText(ScenarioPath))
            ?? (!used ? null
                : File.Exists(Inside(BuildFile)) ? identity.BuildConflict(File.ReadAllText(Inside(BuildFile)))
                : $"The folder holds results, but not the {ResultFormat.JournalFolder} that a run goes on from.");
        if (conflict is not null)
        {
            throw Refusal(conflict, Elsewhere);
        }
    }

    /// <summary>Waits until no other process does the named job in this folder.</summary>
    public IDisposable Lock(string job) => FileLock.Take(Inside(job + LockExtension));

    /// <summary>Undoes a first claim that led to no frame, so that the mended scenario or plug-in finds the folder free.</summary>
    public void ReleaseIfEmpty() => StagedFile.Tidy(() =>
    {
        if (!_hadScenario && Entries(Journal).All(name => name is BuildFile or ShardsFile))
        {
            File.Delete(ScenarioPath);
            Directory.Delete(Journal, recursive: true);
            if (_isNew)
            {
                Directory.Delete(path);
            }
        }
    });

    public InputException Refusal(string problem, string remedy) => new Place(path).Error("", problem, remedy);

    private static bool IsShardLock(string name) => char.IsAsciiDigit(name[0]) && name.EndsWith(LockExtension, StringComparison.Ordinal);

    private static bool IsBookkeeping(string name) => name.EndsWith(LockExtension, StringComparison.Ordinal)
        || name is BuildFile or ShardsFile || name == StagedFile.HiddenName(BuildFile) || name == StagedFile.HiddenName(ShardsFile);

    // NFS keeps a deleted file as .nfs… while it is open.
    private static IEnumerable<string> Entries(string folder) => !Directory.Exists(folder) ? []
        : new DirectoryInfo(folder).EnumerateFileSystemInfos().Select(entry => entry.Name).Except(s_harmless)
            .Where(name => !name.StartsWith(".nfs", StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    private static void Keep(string file, string text)
    {
        if (!File.Exists(file) || File.ReadAllText(file) != text)
        {
            StagedFile.WriteText(file, text);
        }
    }

    private string Inside(string file) => Path.Combine(Journal, file);
}
