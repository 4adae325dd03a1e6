using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using NftLinkSim.Input;

namespace NftLinkSim.Cli.Slurm;

/// <summary>Calls Slurm's commands, without a shell. It reports their failures as <see cref="IOException"/>.</summary>
internal sealed partial class SlurmClient(TextWriter warnings)
{
    /// <summary>The full path of a command on the PATH.</summary>
    public static string Find(string command) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath(Path.Combine(folder, command))).FirstOrDefault(File.Exists)
        ?? throw new IOException(
            $"There is no {command} on the PATH. Submit from a login node of a Slurm cluster, or use run; --dry-run shows the scripts.");

    /// <summary>The tasks of these jobs that have not ended.</summary>
    public static List<QueueEntry> Queue(IEnumerable<JobRecord> jobs)
    {
        List<QueueEntry> entries = [];
        foreach (IGrouping<string, JobRecord> cluster in jobs.GroupBy(job => job.Cluster))
        {
            string ids = string.Join(',', cluster.Select(job => job.Id));
            (int code, string output, string error) =
                Call("squeue", ["--noheader", "--all", "--array", "--format=%F|%K|%T|%o", $"--jobs={ids}", .. On(cluster.Key)]);

            // Asked for one job that Slurm has forgotten, squeue fails.
            if (code != 0 && !error.Contains("Invalid job id", StringComparison.Ordinal))
            {
                throw new IOException($"squeue cannot tell whether jobs {ids} are still queued, so nothing was submitted: {error}");
            }

            foreach (string line in output.Split('\n'))
            {
                if (line.Split('|', 4) is [var id, var index, var state, var script]
                    && cluster.LastOrDefault(job => job.Id == id && job.Script == script) is { } own)
                {
                    int? shard = int.TryParse(index, CultureInfo.InvariantCulture, out int number) ? number : null;
                    entries.Add(new QueueEntry(own, shard, state == "COMPLETING"));
                }
            }
        }

        return entries;
    }

    /// <summary>Submits a job, whose script is on the disk, of a run with so many shards.</summary>
    public JobRecord Submit(BatchJob job, int shards)
    {
        (int code, string output, string error) = Call("sbatch", [.. job.Options, job.Path]);
        if (code != 0 && error.Contains("Invalid job array specification", StringComparison.Ordinal))
        {
            throw new Place("--shards").Error(
                "",
                $"This cluster allows no array of {shards} tasks.",
                "Give at most the MaxArraySize that 'scontrol show config' prints.");
        }

        if (code != 0 || JobId().Match(output) is not { Success: true } id)
        {
            string outcome = code != 0 ? "refused" : "printed no job id for";
            throw new IOException($"sbatch {outcome} {Path.GetFileName(job.Path)}: {$"{error} {output}".Trim()}");
        }

        PassOn(error);
        return new JobRecord(id.Groups["id"].Value, id.Groups["cluster"].Value, shards, job.Path);
    }

    /// <summary>Takes a job out of the queue, unless it has started.</summary>
    public void Withdraw(JobRecord job) => PassOn(Call("scancel", ["--quiet", "--state=PENDING", .. On(job.Cluster), job.Id]).Error);

    private static string[] On(string cluster) => cluster.Length == 0 ? [] : [$"--clusters={cluster}"];

    private static (int Code, string Output, string Error) Call(string command, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(Find(command), arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A profile's SQUEUE_PARTITION or SQUEUE_STATES would hide jobs.
        foreach (string name in start.Environment.Keys.Where(name => name.StartsWith("SQUEUE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(name);
        }

        try
        {
            using Process process = Process.Start(start)!;
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.GetAwaiter().GetResult().Trim());
        }
        catch (System.ComponentModel.Win32Exception error)
        {
            throw new IOException(error.Message, error);
        }
    }

    // A site's wrapper may print more lines, or drop --parsable.
    [GeneratedRegex(@"^(Submitted batch job )?(?<id>[0-9]+)((;| on cluster )(?<cluster>\S+))?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobId();

    private void PassOn(string message)
    {
        if (message.Length > 0)
        {
            warnings.WriteLine(message);
        }
    }
}
