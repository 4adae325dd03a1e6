namespace NftLinkSim.Cli.Slurm;

/// <summary>One call of sbatch: the script's path and text, and the options in front of it.</summary>
internal sealed record BatchJob(string Path, string Script, IReadOnlyList<string> Options)
{
    public override string ToString() => $"# {Path}\n{Script}\n{Shell.Join(["sbatch", .. Options, Path])}\n";
}
