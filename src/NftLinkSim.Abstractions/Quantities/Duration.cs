namespace NftLinkSim.Abstractions;

/// <summary>A span of time.</summary>
/// <param name="Seconds">The value in seconds.</param>
public readonly record struct Duration(double Seconds) : IQuantity<Duration>
{
    static IReadOnlyList<string> IQuantity<Duration>.Units => ["ps", "ns", "fs", "s"];

    double IQuantity<Duration>.BaseValue => Seconds;

    /// <summary>The value in picoseconds.</summary>
    public double Picoseconds => Seconds / 1e-12;

    /// <summary>Makes the quantity from picoseconds.</summary>
    public static Duration FromPicoseconds(double value) => new(value * 1e-12);

    static Duration IQuantity<Duration>.FromBaseValue(double value) => new(value);
}
