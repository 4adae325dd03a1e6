using NftLinkSim.Running;

namespace NftLinkSim.Cli.Slurm;

/// <summary>What a folder lacks, set against what Slurm already has for it.</summary>
internal sealed class Backlog
{
    private readonly List<QueueEntry> _queue;

    /// <exception cref="InputException">The folder holds something else, or its queued tasks are those of another run.</exception>
    public Backlog(StoredRun run, BatchJobs jobs)
    {
        // The queue first: a task that ends between the two looks is then in one of them.
        List<JobRecord> records = JobRecord.Read(jobs.Folder);
        records.AddRange([.. SlurmClient.Discover(jobs).Where(job => !records.Any(known => known.Id == job.Id))]);
        _queue = SlurmClient.Queue(records);
        int[] missing = run.MissingShards(jobs.Shards);

        QueueEntry[] tasks = [.. _queue.Where(entry => entry is { Shard: not null, IsEnding: false })];
        if (tasks.Length > 0 && (tasks[0].Job.Shards != jobs.Shards || !run.Folder.IsCurrent))
        {
            string difference = run.Folder.IsCurrent ? $"--shards {tasks[0].Job.Shards}" : "a shorter run";
            throw run.Folder.Refusal(
                $"Slurm still has tasks of this folder, with {difference}.",
                $"Wait for them, or end them with: scancel {string.Join(' ', _queue.Select(entry => entry.Job.Id).Distinct())}");
        }

        Live = [.. records.Where(job => _queue.Any(entry => entry.Job == job))];
        Queued = [.. missing.Intersect(tasks.Select(task => task.Shard!.Value))];
        ToSubmit = [.. missing.Except(Queued)];
        Merges = [.. _queue.Where(entry => entry is { Shard: null, IsEnding: false }).Select(entry => entry.Job)];
        LastMerge = ToSubmit.Length == 0 && Merges.Contains(records.LastOrDefault()) ? records[^1] : null;
    }

    /// <summary>The folder's jobs that have not ended, the oldest first.</summary>
    public IReadOnlyList<JobRecord> Live { get; }

    /// <summary>The cluster that has the folder's jobs; empty if there are none, or if sbatch named none.</summary>
    public string Cluster => Live.Count > 0 ? Live[^1].Cluster : "";

    /// <summary>The missing shards that are queued or running.</summary>
    public int[] Queued { get; }

    /// <summary>The other missing shards.</summary>
    public int[] ToSubmit { get; }

    public IReadOnlyList<JobRecord> Merges { get; }

    /// <summary>The merge that already comes after all that is missing, if there is one.</summary>
    public JobRecord? LastMerge { get; }

    public bool IsEmpty => Queued.Length + ToSubmit.Length == 0 && LastMerge is null;

    /// <summary>The arrays that a new merge must wait for.</summary>
    public string[] Arrays => [.. _queue.Where(entry => entry.Shard is not null).Select(entry => entry.Job.Id).Distinct()];

    /// <summary>The stopped tasks that a new array must wait for.</summary>
    public string[] Ending =>
        [.. _queue.Where(entry => entry is { Shard: not null, IsEnding: true }).Select(entry => $"{entry.Job.Id}_{entry.Shard}")];
}
