namespace NftLinkSim.Cli.Slurm;

/// <summary>A task that Slurm has queued or is running.</summary>
/// <param name="Job">The job that it belongs to.</param>
/// <param name="Shard">Its index in the array; null for a merge.</param>
/// <param name="IsEnding">Whether it has been stopped. It runs no more frames, but may still hold its shard's lock.</param>
internal sealed record QueueEntry(JobRecord Job, int? Shard, bool IsEnding);
