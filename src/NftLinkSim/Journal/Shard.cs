using System.Globalization;

namespace NftLinkSim.Journal;

/// <summary>One of the processes that share a run. Frames are dealt out in turn, and each point starts with the next shard.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    public const int MaxCount = 10_000;

    /// <summary>A run that is not shared.</summary>
    public static Shard Whole => new(0, 1);

    public string FileStem => $"{Index}-of-{Count}";

    /// <summary>Reads <c>I/N</c>.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/', StringSplitOptions.TrimEntries) is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && index < count && count <= MaxCount
            ? new Shard(index, count)
            : null;

    /// <summary>The shard's first frame of a point; every <see cref="Count"/>th after it is its too.</summary>
    public long FirstFrame(int stream) => ((Index - stream) % Count + Count) % Count;

    public override string ToString() => $"{Index}/{Count}";
}
