using NftLinkSim.Files;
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
                environment.Output.WriteLine(jobs.Array(backlog.ToSubmit, backlog.Ending, backlog.Cluster));
                arrays = [.. arrays, "ARRAY_JOB_ID"];
            }

            environment.Output.Write(jobs.Merge(arrays, backlog.Cluster));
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
        bool wasIdle = false;
        try
        {
            // Again, since another submit may have come first.
            using IDisposable submitting = run.Folder.Lock("submit");
            var backlog = new Backlog(run, jobs);
            wasIdle = backlog.Live.Count == 0;
            if (!backlog.IsEmpty && NeedsJobs(backlog))
            {
                StartJobs(backlog);
            }

            return !backlog.IsEmpty;
        }
        catch (Exception) when (wasIdle && !_slurm.MayHaveQueued)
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
        string Start(BatchJob job, string purpose)
        {
            StagedFile.WriteText(job.Path, job.Script);
            records.Add(_slurm.Submit(job, jobs.Shards));
            Announce($"Job {records[^1].Id} {purpose}.", records);
            return records[^1].Id;
        }

        string[] arrays = backlog.Arrays;
        if (backlog.ToSubmit.Length > 0)
        {
            string purpose = $"runs, of {jobs.Shards} shards: {BatchJobs.Ranges(backlog.ToSubmit)}";
            arrays = [.. arrays, Start(jobs.Array(backlog.ToSubmit, backlog.Ending, backlog.Cluster), purpose)];
        }

        try
        {
            Start(jobs.Merge(arrays, records[^1].Cluster), "then merges them");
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

    // The id comes first: whatever fails next, the user can find the job.
    private void Announce(string line, List<JobRecord> records)
    {
        try
        {
            environment.Output.WriteLine(line);
        }
        catch (CommandFailedException error)
        {
            throw new CommandFailedException($"{line} {error.Message.TrimEnd('.')}. Submit again to queue what is still missing.");
        }

        try
        {
            JobRecord.Write(jobs.Folder, records);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            environment.Warn([$"Job {records[^1].Id} is queued, but its id could not be stored: {error.Message}"]);
        }
    }

    // Leaves a folder as it was when Slurm has no job for it, so that the mended command finds it free.
    private void Undo(int? shardsBefore)
    {
        if (shardsBefore is { } shards)
        {
            run.Folder.Claim(shards, null);
            return;
        }

        StagedFile.Tidy(() =>
        {
            File.Delete(jobs.ArrayScript);
            Directory.Delete(jobs.Folder);
        });
        run.Folder.ReleaseIfEmpty();
    }
}
