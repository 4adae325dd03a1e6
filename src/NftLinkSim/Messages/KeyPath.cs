using System.Globalization;

namespace NftLinkSim.Messages;

/// <summary>Paths such as <c>channel.0.length</c>. The root's path is empty.</summary>
internal static class KeyPath
{
    public static string Join(string path, string key) => path.Length == 0 || key.Length == 0 ? path + key : $"{path}.{key}";

    public static string Join(string path, int index) => Join(path, index.ToString(CultureInfo.InvariantCulture));

    /// <summary>The path of a key that a stage names: relative to the stage, or to the root after a slash.</summary>
    public static string Resolve(string stage, string key) => key.StartsWith('/') ? key[1..] : Join(stage, key);

    public static string[] Split(string path) =>
        path.Replace('[', '.').Replace("]", "", StringComparison.Ordinal).Split('.', StringSplitOptions.TrimEntries);

    /// <summary>The one spelling of a path: in lower case, with dots, and with no zeros in front of an index.</summary>
    public static string Normalize(string path) =>
        string.Join('.', Split(path).Select(key => IsIndex(key, out int index) ? Join("", index) : key.ToLowerInvariant()));

    /// <summary>Whether a path is another, or leads to a block around it.</summary>
    public static bool Covers(string outer, string path) => path == outer || path.StartsWith(outer + '.', StringComparison.Ordinal);

    public static bool IsIndex(string key, out int index) => int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out index);
}
