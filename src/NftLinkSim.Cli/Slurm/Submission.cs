using NftLinkSim.Results;
using NftLinkSim.Running;

namespace NftLinkSim.Cli.Slurm;

/// <summary>Hands Slurm the shards that a folder lacks, and a merge after them.</summary>
internal sealed class Submission(StoredRun run, BatchJobs jobs, CommandEnvironment environment)
{
    private readonly SlurmClient _slurm = new(environment.Error);

    /// <summary>Shows what <see cref="Submit"/> would do.</summary>
    public void Print()
    {
        var backlog = new Backlog(run, jobs);
        if (backlog.IsEmpty)
        {
            environment.Output.WriteLine("No shard is missing, so they would be merged here.");
        }
        else if (NeedsJobs(backlog))
        {
            string[] arrays = backlog.Arrays;
            if (backlog.ToSubmit.Length > 0)
            {
                environment.Output.WriteLine(jobs.Array(backlog.ToSubmit, backlog.Ending));
                arrays = [.. arrays, "ARRAY_JOB_ID"];
            }

            environment.Output.Write(jobs.Merge(arrays));
        }
    }

    /// <returns>Whether anything is left to Slurm. If not, all frames are finished.</returns>
    public bool Submit()
    {
        // This first look makes every refusal before anything is written.
        if (new Backlog(run, jobs).IsEmpty)
        {
            run.Folder.Claim(jobs.Shards, null);
            return false;
        }

        SlurmClient.Find("sbatch");
        int? before = Directory.Exists(run.Folder.Journal) ? run.Folder.Shards : null;
        run.Folder.Claim(jobs.Shards, null);
        try
        {
            // Again, since another submit may have come first.
            using IDisposable submitting = run.Folder.Lock("submit");
            var backlog = new Backlog(run, jobs);
            if (!backlog.IsEmpty && NeedsJobs(backlog))
            {
                StartJobs(backlog);
            }

            return !backlog.IsEmpty;
        }
        catch (Exception error) when (error is IOException or InputException)
        {
            StagedFile.Tidy(() => Undo(before));
            throw;
        }
    }

    private bool NeedsJobs(Backlog backlog)
    {
        if (backlog.Queued.Length > 0)
        {
            environment.Output.WriteLine($"Still queued or running, of {jobs.Shards} shards: {BatchJobs.Ranges(backlog.Queued)}.");
        }

        if (backlog.LastMerge is { } merge)
        {
            environment.Output.WriteLine($"There is nothing to submit: job {merge.Id} will merge the shards.");
        }

        return backlog.LastMerge is null;
    }

    private void StartJobs(Backlog backlog)
    {
        Directory.CreateDirectory(jobs.Folder);
        List<JobRecord> records = [.. backlog.Live];
        string Start(BatchJob job)
        {
            StagedFile.WriteText(job.Path, job.Script);
            records.Add(_slurm.Submit(job, jobs.Shards));
            JobRecord.Write(jobs.Folder, records);
            return records[^1].Id;
        }

        string[] arrays = backlog.Arrays;
        if (backlog.ToSubmit.Length > 0)
        {
            arrays = [.. arrays, Start(jobs.Array(backlog.ToSubmit, backlog.Ending))];
            environment.Output.WriteLine($"Job {arrays[^1]} runs, of {jobs.Shards} shards: {BatchJobs.Ranges(backlog.ToSubmit)}.");
        }

        try
        {
            environment.Output.WriteLine($"Job {Start(jobs.Merge(arrays))} then merges them.");
        }
        catch (IOException error)
        {
            throw new IOException($"{error.Message.TrimEnd('.')}. The shards are queued: submit again, or merge when they end.", error);
        }

        // An earlier merge does not wait for the new array, and would only fail.
        foreach (JobRecord earlier in backlog.Merges)
        {
            _slurm.Withdraw(earlier);
        }

        environment.Error.WriteLine($"The logs will be in {jobs.Folder}");
    }

    // Leaves a folder as it was if Slurm took no job for it, so that the mended command finds it free.
    private void Undo(int? shardsBefore)
    {
        List<JobRecord> records = JobRecord.Read(jobs.Folder);
        if (shardsBefore is { } shards && records.All(job => job.Shards != jobs.Shards))
        {
            run.Folder.Claim(shards, null);
        }
        else if (shardsBefore is null && records.Count == 0)
        {
            Directory.Delete(jobs.Folder, recursive: true);
            run.Folder.ReleaseIfEmpty();
        }
    }
}
