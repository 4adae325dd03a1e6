using System.Globalization;
using NftLinkSim.Files;

namespace NftLinkSim.Cli.Slurm;

/// <summary>A job that was submitted for a folder.</summary>
/// <param name="Id">The job's id.</param>
/// <param name="Cluster">The cluster, if sbatch named one; else empty.</param>
/// <param name="Shards">The number of shards of the run.</param>
/// <param name="Script">The script's path, which tells the job from a later one that got the same id.</param>
internal sealed record JobRecord(string Id, string Cluster, int Shards, string Script)
{
    private const string FileName = "jobs.tsv";

    /// <summary>A folder's jobs, the oldest first.</summary>
    public static List<JobRecord> Read(string folder)
    {
        string file = Path.Combine(folder, FileName);
        return !File.Exists(file) ? [] : [.. File.ReadLines(file).Select(Parse).OfType<JobRecord>()];
    }

    public static void Write(string folder, IEnumerable<JobRecord> jobs) => StagedFile.WriteText(
        Path.Combine(folder, FileName), string.Concat(jobs.Select(job => $"{job.Id}\t{job.Cluster}\t{job.Shards}\t{job.Script}\n")));

    private static JobRecord? Parse(string line) =>
        line.Split('\t') is [var id, var cluster, var count, var script]
        && int.TryParse(count, CultureInfo.InvariantCulture, out int shards)
            ? new JobRecord(id, cluster, shards, script)
            : null;
}
