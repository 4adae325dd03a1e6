namespace NftLinkSim.Transforms;

/// <summary>The midpoints of a window in normalised time: tₙ = Start + (n + ½)(End − Start)/Count.</summary>
public sealed record TimeGrid
{
    /// <summary>The fewest samples that a transform takes.</summary>
    public static readonly int MinCount = 4;

    /// <summary>The most samples that a transform takes.</summary>
    public static readonly int MaxCount = 1 << 22;

    /// <summary>Divides the window from <paramref name="start"/> to <paramref name="end"/> into <paramref name="count"/> cells.</summary>
    public TimeGrid(double start, double end, int count)
    {
        if (!(double.IsFinite(end - start) && end > start))
        {
            throw new ArgumentException("The window must be finite and end after it starts.", nameof(end));
        }

        ArgumentOutOfRangeException.ThrowIfLessThan(count, MinCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MaxCount);
        (Start, End, Count) = (start, end, count);
    }

    /// <summary>The window's left edge, half a step before the first sample.</summary>
    public double Start { get; }

    /// <summary>The window's right edge, half a step after the last sample.</summary>
    public double End { get; }

    /// <summary>The number of samples, D.</summary>
    public int Count { get; }

    /// <summary>The window's length.</summary>
    public double Length => End - Start;

    /// <summary>The time between samples.</summary>
    public double Step => Length / Count;

    /// <summary>The time of a sample.</summary>
    public double this[int index] => Start + (index + 0.5) * Step;

    /// <summary>The grid whose samples lie at first, first + step, ….</summary>
    public static TimeGrid FromSamples(double first, double step, int count) => new(first - step / 2, first + (count - 0.5) * step, count);
}
