namespace NftLinkSim.Results;

/// <summary>Locks between processes. The system frees one when its process ends, however it ends.</summary>
internal static class FileLock
{
    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static readonly int[] s_taken = [11, 35, unchecked((int)0x80070020)];

    /// <summary>The lock, or null if someone else holds it.</summary>
    public static IDisposable? TryTake(string path)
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

    public static IDisposable Take(string path)
    {
        for (int pause = 5; ; pause = Math.Min(2 * pause, 200))
        {
            if (TryTake(path) is { } taken)
            {
                return taken;
            }

            Thread.Sleep(pause);
        }
    }
}
