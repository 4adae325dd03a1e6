namespace NftLinkSim.Files;

/// <summary>
/// Locks between processes. The system frees one when its process ends, however it ends. Where the system's locks do not work, a
/// <see cref="Lease"/> takes their place.
/// </summary>
internal static class FileLock
{
    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static readonly int[] s_taken = [11, 35, Disk.SharingViolation];

    /// <summary>The lock, or null if someone else holds it.</summary>
    /// <param name="path">The lock's name, or the file of a lease on it, as found in the folder.</param>
    public static IDisposable? TryTake(string path) =>
        LocksWork(path) && !FileOwner.IsTagged(path) ? TryOpen(path) : Lease.TryTake(FileOwner.WithoutTag(path));

    public static IDisposable Take(string path)
    {
        bool locksWork = LocksWork(path);
        for (int pause = 5; ; pause = Math.Min(2 * pause, 200))
        {
            if ((locksWork ? TryOpen(path) : (IDisposable?)Lease.TryTake(path)) is { } taken)
            {
                return taken;
            }

            Thread.Sleep(pause);
        }
    }

    // .NET says nothing if the disk has no locks, or if its own locking is switched off. So lock a new file twice, which must fail.
    private static bool LocksWork(string path)
    {
        string probe = Path.Combine(Path.GetDirectoryName(path)!, $".probe.{FileOwner.NewTag()}{Path.GetExtension(path)}");
        using FileStream? first = TryOpen(probe), second = TryOpen(probe);
        return first is not null && second is null && Disk.Injected("flock", path) == 0;
    }

    // With just these options, .NET deletes the file before it unlocks it, and checks after locking that the name is still that file's.
    // So two processes cannot hold different files of one name.
    private static FileStream? TryOpen(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (s_taken.Contains(error.HResult))
        {
            return null;
        }
    }
}
