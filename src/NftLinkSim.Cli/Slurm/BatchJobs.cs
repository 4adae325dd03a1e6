using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.Results;

namespace NftLinkSim.Cli.Slurm;

/// <summary>
/// The scripts and the sbatch options of a folder's jobs. Options are arguments and never #SBATCH lines, which have quoting rules of
/// their own. Of two equal options sbatch takes the last, so the user's stand after the defaults and before what a job depends on.
/// </summary>
internal sealed class BatchJobs
{
    private static readonly (string Name, string? Letter, string Remedy)[] s_reserved =
    [
        ("--array", "-a", "Give --shards."),
        ("--cpus-per-task", "-c", "Give --threads."),
        ("--test-only", null, "Give --dry-run."),
        ("--wrap", null, "Leave it out."),
        ("--wait", "-W", "Leave it out."),
        ("--quiet", "-Q", "Leave it out."),
    ];

    private readonly string _directory;
    private readonly int _threads;
    private readonly IReadOnlyList<string> _options;
    private readonly Launcher _launcher;

    /// <exception cref="InputException">Slurm cannot name a log in this folder.</exception>
    public BatchJobs(string directory, int shards, int threads, IReadOnlyList<string> options, Launcher launcher)
    {
        _directory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(directory));
        (Shards, _threads, _options, _launcher) = (shards, threads, options, launcher);

        // A backslash turns off the patterns in a log's name and is dropped, and squeue prints one job a line.
        if (_directory.Any(c => char.IsControl(c) || (c == '\\' && !OperatingSystem.IsWindows())))
        {
            throw new Place("--out").Error(
                "", "The folder's full path has a backslash or a control character, which Slurm cannot pass on.", "Choose another folder.");
        }
    }

    public int Shards { get; }

    /// <summary>Where the scripts, the logs and the job ids are.</summary>
    public string Folder => Path.Combine(_directory, ResultFolder.SlurmFolder);

    /// <summary>Returns an option that the user may give to sbatch, and refuses any other.</summary>
    public static string CheckOption(string option)
    {
        string? remedy = option is not ['-', _, ..] or "--" || option.Split('=')[0].Contains(' ')
            ? "Write one option with its dashes and without a space, as --sbatch=--qos=long."
            : s_reserved.FirstOrDefault(own => option.Split('=')[0] == own.Name || option[..2] == own.Letter).Remedy;
        return remedy is null ? option : throw new Place("--sbatch").Error("", $"'{option}' cannot be passed on.", remedy);
    }

    /// <summary>Ascending numbers as sbatch takes them: 0-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', Pretty.Runs(numbers));

    /// <summary>The array that runs these shards, once the given jobs have ended.</summary>
    public BatchJob Array(IEnumerable<int> shards, IReadOnlyList<string> after) => Job(
        "shard",
        $"{Shell.Join("run", Path.Combine(_directory, ResultFormat.ScenarioFile), "--out", _directory)} "
            + $"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\" --threads {_threads}",
        [Log("shard-%a.%A.log"), .. After(after)],
        [$"--cpus-per-task={_threads}", $"--array={Ranges(shards)}"]);

    /// <summary>The merge. It starts however the given jobs end, so it never waits for ever, and its log names what is missing.</summary>
    public BatchJob Merge(IReadOnlyList<string> after) =>
        Job("merge", Shell.Join("merge", _directory), [Log("merge.%j.log")], ["--cpus-per-task=1", .. After(after)]);

    private static string[] After(IReadOnlyList<string> jobs) => jobs.Count == 0 ? [] : [$"--dependency=afterany:{string.Join(':', jobs)}"];

    private string Log(string pattern) => $"--output={Path.Combine(Folder.Replace("%", "%%", StringComparison.Ordinal), pattern)}";

    private BatchJob Job(string name, string arguments, string[] defaults, string[] needs) => new(
        Path.Combine(Folder, name + ".sh"),
        _launcher.Script(arguments),
        [$"--job-name={Path.GetFileName(_directory)}.{name}", .. defaults, .. _options, "--parsable", .. needs]);
}
