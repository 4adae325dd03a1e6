using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace NftLinkSim.Files;

/// <summary>A tag in a temporary file's name. It makes the name unique, and tells which process on which machine made the file.</summary>
internal static partial class FileOwner
{
    // Containers may share a machine's name, and still number their processes apart.
    private static readonly uint s_machine =
        (Environment.MachineName + (OperatingSystem.IsLinux() ? new FileInfo("/proc/self/ns/pid").LinkTarget : null))
        .Aggregate(0u, (sum, letter) => BitOperations.Crc32C(sum, letter));

    public static string NewTag() =>
        string.Create(CultureInfo.InvariantCulture, $"{s_machine:x8}-{Environment.ProcessId}-{Random.Shared.Next():x8}");

    /// <summary>Whether a tag stands before the name's extension.</summary>
    public static bool IsTagged(string name) => Tag().IsMatch(name);

    public static string WithoutTag(string path) => Tag().Replace(path, Path.GetExtension(path));

    public static bool IsOnThisMachine(string name) =>
        uint.Parse(Tag().Match(name).Groups["machine"].ValueSpan, NumberStyles.HexNumber, CultureInfo.InvariantCulture) == s_machine;

    /// <summary>Whether a tagged file's process has ended. Of one on another machine, only a long silence shows that.</summary>
    public static bool IsGone(FileInfo file, TimeSpan silence) => DateTime.UtcNow - file.LastWriteTimeUtc > silence
        || (IsOnThisMachine(file.Name) && !IsRunning(int.Parse(Tag().Match(file.Name).Groups["id"].Value, CultureInfo.InvariantCulture)));

    private static bool IsRunning(int process)
    {
        try
        {
            Process.GetProcessById(process).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"\.(?<machine>[0-9a-f]{8})-(?<id>[0-9]{1,9})-[0-9a-f]{8}\.[a-z]+$")]
    private static partial Regex Tag();
}
