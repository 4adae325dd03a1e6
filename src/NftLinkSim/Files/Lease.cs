namespace NftLinkSim.Files;

/// <summary>
/// A lock for disks that have none. Each process that wants it makes a file of its own, and holds the lock if it then sees no rival's
/// file. Of two that try at once, at least one sees the other. The holder touches its file to show that it lives.
/// </summary>
internal sealed class Lease : IDisposable
{
    private static readonly TimeSpan s_renewal = TimeSpan.FromSeconds(5), s_expiry = TimeSpan.FromMinutes(1);

    private readonly string _file;
    private readonly Timer _renewing;

    private Lease(string file)
    {
        _file = file;
        File.Open(file, FileMode.CreateNew).Dispose();
        _renewing = new Timer(_ => StagedFile.Tidy(() => File.SetLastWriteTimeUtc(file, DateTime.UtcNow)), null, s_renewal, s_renewal);
    }

    /// <summary>The lock, or null if someone else holds it. It waits to see whether a holder on another machine renews it.</summary>
    public static Lease? TryTake(string path)
    {
        for (FileInfo? seen = null; ; Thread.Sleep(Random.Shared.Next(10, 100)))
        {
            FileInfo? rival = Rival(path, own: null);
            if (rival is null)
            {
                var lease = new Lease(Path.ChangeExtension(path, FileOwner.NewTag() + Path.GetExtension(path)));
                if (Rival(path, Path.GetFileName(lease._file)) is null)
                {
                    return lease;
                }

                lease.Dispose();
            }
            else if (rival.Name == seen?.Name && (FileOwner.IsOnThisMachine(rival.Name) || rival.LastWriteTimeUtc != seen.LastWriteTimeUtc))
            {
                return null;
            }

            seen = rival;
        }
    }

    public void Dispose()
    {
        _renewing.Dispose();
        StagedFile.Tidy(() => File.Delete(_file));
    }

    private static FileInfo? Rival(string path, string? own)
    {
        string pattern = Path.ChangeExtension(Path.GetFileName(path), "*" + Path.GetExtension(path));
        foreach (FileInfo file in new FileInfo(path).Directory!.GetFiles(pattern))
        {
            if (file.Name == own || !FileOwner.IsTagged(file.Name))
            {
                continue;
            }

            if (!FileOwner.IsGone(file, s_expiry))
            {
                return file;
            }

            StagedFile.Tidy(file.Delete);
        }

        return null;
    }
}
