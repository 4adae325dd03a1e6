using System.Runtime.InteropServices;
using System.Text;

namespace NftLinkSim.Files;

/// <summary>
/// The system calls that put files safely on a disk. A network disk often accepts every write, and tells of a full quota only in fsync
/// or close, whose failures .NET ignores.
/// </summary>
internal static unsafe class Disk
{
    public const int SharingViolation = unchecked((int)0x80070020);

    private const int Interrupted = 4, Invalid = 22;

    /// <summary>For tests: given a call's name and its path, the error number that it fails with, or 0 to make the call.</summary>
    public static AsyncLocal<Func<string, string, int>?> Fault { get; } = new();

    /// <summary>Waits until all that was written is on the disk.</summary>
    /// <exception cref="IOException">Some of it may be lost. Trying again would not show that.</exception>
    public static void Sync(FileStream file)
    {
        file.Flush();
        RequireStored(file.Name, Call("fsync", file.Name, () => Invoke("fsync", Descriptor(file))));
        if (!OperatingSystem.IsLinux())
        {
            // Windows has no fsync, and that of macOS leaves the data in the drive's cache.
            file.Flush(flushToDisk: true);
        }
    }

    /// <summary>Closes the file, also when it fails. It does not <see cref="Sync"/>.</summary>
    /// <exception cref="IOException">Some of what was written may be lost.</exception>
    public static void Close(FileStream file)
    {
        using (file)
        {
            file.Flush();

            // The system reports to whichever descriptor is closed first, so a copy will do, and .NET can close its own.
            RequireStored(file.Name, Call("close", file.Name, () =>
                Invoke("dup", Descriptor(file)) is >= 0 and int copy ? Invoke("close", copy) : -1));
        }
    }

    /// <summary>Waits until the folder's new names are on the disk.</summary>
    /// <exception cref="IOException">They may be lost in a crash.</exception>
    public static void SyncFolder(string folder) => RequireStored(folder, Call("fsync", folder, () =>
    {
        int descriptor;
        fixed (byte* name = Encoding.UTF8.GetBytes(folder + '\0'))
        {
            descriptor = ((delegate* unmanaged<byte*, int, int>)Function("open"))(name, 0);
        }

        // A folder may allow writing but not reading, and then cannot be synced.
        if (descriptor < 0)
        {
            return 0;
        }

        int result = Invoke("fsync", descriptor), error = Marshal.GetLastSystemError();
        Invoke("close", descriptor);
        Marshal.SetLastSystemError(error);
        return result;
    }));

    /// <summary>Makes a folder, or the one that a symbolic link points to, and waits until its name is on the disk.</summary>
    public static void CreateFolder(string folder)
    {
        string target = SymbolicLinks.Resolve(folder);
        if (!Directory.Exists(target) && Path.GetDirectoryName(target) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(target);
            SyncFolder(parent);
        }
    }

    /// <summary>Fails where <see cref="Rename"/> would fail for a reader, since Windows cannot replace a file that is open.</summary>
    public static void CheckReplaceable(string path)
    {
        ThrowInjected("open", path);
        if (OperatingSystem.IsWindows() && File.Exists(path))
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
        }
    }

    public static void Rename(string source, string target)
    {
        ThrowInjected("rename", target);
        File.Move(source, target, overwrite: true);
    }

    /// <summary>Whether an error is one that Windows gives for a file that another program has open.</summary>
    public static bool MayBeHeld(Exception error) =>
        error.HResult == SharingViolation || (OperatingSystem.IsWindows() && error is UnauthorizedAccessException);

    /// <summary>The error number that <see cref="Fault"/> gives a call, or 0.</summary>
    public static int Injected(string call, string path) => Fault.Value?.Invoke(call, path) ?? 0;

    private static void ThrowInjected(string call, string path)
    {
        if (Injected(call, path) is not 0 and int error)
        {
            throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
        }
    }

    private static void RequireStored(string path, int error)
    {
        // ENOSYS and EOPNOTSUPP, like EINVAL, mean that this kind of file has nothing to sync.
        bool unsupported = error == Invalid || (OperatingSystem.IsLinux() ? error is 38 or 95 : error is 45 or 78 or 102);
        if (error != 0 && !unsupported)
        {
            throw new IOException($"{path} did not reach the disk: {Marshal.GetPInvokeErrorMessage(error)}.", error);
        }
    }

    private static int Call(string name, string path, Func<int> call)
    {
        int error = Injected(name, path);
        if (error != 0 || OperatingSystem.IsWindows())
        {
            return error;
        }

        do
        {
            error = call() < 0 ? Marshal.GetLastSystemError() : 0;
        }
        while (error == Interrupted);
        return error;
    }

    private static int Descriptor(FileStream file) => (int)file.SafeFileHandle.DangerousGetHandle();

    private static int Invoke(string name, int descriptor) => ((delegate* unmanaged<int, int>)Function(name))(descriptor);

    // Unlike DllImport, this finds the function that .NET itself calls where a preloaded library serves the files.
    private static nint Function(string name) => NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), name);
}
