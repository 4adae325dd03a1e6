using System.Globalization;
using System.Text.RegularExpressions;
using NftLinkSim.Cli.Display;
using NftLinkSim.Input;
using NftLinkSim.Results;
using NftLinkSim.Storage;

namespace NftLinkSim.Cli.Slurm;

/// <summary>
/// The scripts and the sbatch options of a folder's jobs. Options are arguments and never #SBATCH lines, which have quoting rules of
/// their own. Of two equal options sbatch takes the last, so the user's stand after the defaults and before what a job depends on.
/// </summary>
internal sealed partial class BatchJobs
{
    private static readonly (string Name, string? Letter, string Remedy)[] s_reserved =
    [
        ("--array", "-a", "Give --shards."),
        ("--cpus-per-task", "-c", "Give --threads."),
        ("--test-only", null, "Give --dry-run."),
        ("--wrap", null, "Leave it out."),
        ("--wait", "-W", "Leave it out."),
        ("--quiet", "-Q", "Leave it out."),
        ("--help", "-h", "Leave it out."),
        ("--usage", null, "Leave it out."),
        ("--version", "-V", "Leave it out."),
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

    public string ArrayScript => Path.Combine(Folder, "shard.sh");

    public string MergeScript => Path.Combine(Folder, "merge.sh");

    /// <summary>The clusters that sbatch may choose from. An empty name stands for the default one.</summary>
    public string[] Clusters =>
        (_options.Select(option => ClusterOption().Match(option)).LastOrDefault(match => match.Success)?.Groups["names"].Value
            ?? Environment.GetEnvironmentVariable("SBATCH_CLUSTERS") ?? "").Split(',');

    /// <summary>The number of shards of the last array that sbatch was given; null if there was none.</summary>
    public int? SubmittedShards => File.Exists(ArrayScript) && ShardOption().Match(File.ReadAllText(ArrayScript)) is { Success: true } found
        ? int.Parse(found.Groups["count"].Value, CultureInfo.InvariantCulture)
        : null;

    /// <summary>Returns an option that the user may give to sbatch, and refuses any other.</summary>
    public static string CheckOption(string option)
    {
        // sbatch also takes the start of a long name, and a letter behind others that have no value, as in -HW.
        bool Means((string Name, string? Letter, string) own) => option.StartsWith("--", StringComparison.Ordinal)
            ? own.Name.StartsWith(option.Split('=')[0], StringComparison.Ordinal)
            : option[1..].TrimStart('H', 'O', 's', 'v') is [var letter, ..] && letter == own.Letter?[1];

        string? remedy = option is not ['-', _, ..] or "--" || option.Split('=')[0].Contains(' ')
            ? "Write one option with its dashes and without a space, as --sbatch=--qos=long."
            : s_reserved.FirstOrDefault(Means).Remedy;
        return remedy is null ? option : throw new Place("--sbatch").Error("", $"'{option}' cannot be passed on.", remedy);
    }

    /// <summary>Ascending numbers as sbatch takes them: 0-3,7.</summary>
    public static string Ranges(IEnumerable<int> numbers) => string.Join(',', Pretty.Runs(numbers));

    /// <summary>The array that runs these shards, once the given jobs have ended.</summary>
    public BatchJob Array(IEnumerable<int> shards, IReadOnlyList<string> after, string cluster) => Job(
        ArrayScript,
        cluster,
        $"{Shell.Join("run", Path.Combine(_directory, ResultFormat.ScenarioFile), "--out", _directory)} "
            + $"--shard \"$SLURM_ARRAY_TASK_ID/{Shards}\" --threads {_threads}",
        [Log("shard-%a.%A.log"), .. After(after)],
        [$"--cpus-per-task={_threads}", $"--array={Ranges(shards)}"]);

    /// <summary>The merge. It starts however the given jobs end, so it never waits for ever, and its log names what is missing.</summary>
    public BatchJob Merge(IReadOnlyList<string> after, string cluster) =>
        Job(MergeScript, cluster, Shell.Join("merge", _directory), [Log("merge.%j.log")], ["--cpus-per-task=1", .. After(after)]);

    private static string[] After(IReadOnlyList<string> jobs) => jobs.Count == 0 ? [] : [$"--dependency=afterany:{string.Join(':', jobs)}"];

    private string Log(string pattern) => $"--output={Path.Combine(Folder.Replace("%", "%%", StringComparison.Ordinal), pattern)}";

    // A requeued job opens its log again. A job can wait only for jobs of its own cluster.
    private BatchJob Job(string script, string cluster, string arguments, string[] defaults, string[] needs) => new(
        script,
        _launcher.Script(arguments),
        [
            $"--job-name={Path.GetFileName(_directory)}.{Path.GetFileNameWithoutExtension(script)}", "--open-mode=append", .. defaults,
            .. _options, "--parsable", .. SlurmClient.On(cluster), .. needs,
        ]);

    [GeneratedRegex("^(-M|--clusters?=)(?<names>.+)$")]
    private static partial Regex ClusterOption();

    [GeneratedRegex(@"\$SLURM_ARRAY_TASK_ID/(?<count>[0-9]{1,5})"" --threads [0-9]+$")]
    private static partial Regex ShardOption();
}
