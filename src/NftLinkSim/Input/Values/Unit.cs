namespace NftLinkSim.Input;

/// <summary>The powers of the base units. Only a length may stand under a root, as in ps/√km.</summary>
internal readonly record struct Dimension(
    double Meters = 0, int Seconds = 0, int Watts = 0, int Radians = 0, int Decibels = 0, int Kelvins = 0);

/// <summary>Factor·10^Decade base units. The power of ten is kept apart so that a prefix converts without rounding.</summary>
internal readonly record struct Unit(Dimension Dimension, int Decade = 0, double Factor = 1)
{
    public static Unit One { get; } = new(default, 0, 1);

    /// <summary>The square root of a length; null for any other unit.</summary>
    public Unit? Root => Dimension == new Dimension(Meters: 1)
        ? new(new(Meters: 0.5), Decade >> 1, Math.Sqrt(Factor * (Decade % 2 == 0 ? 1 : 10)))
        : null;

    /// <summary>This unit times a power of another.</summary>
    public Unit Times(Unit other, int power)
    {
        (Dimension a, Dimension b) = (Dimension, other.Dimension);
        var product = new Dimension(
            a.Meters + power * b.Meters,
            a.Seconds + power * b.Seconds,
            a.Watts + power * b.Watts,
            a.Radians + power * b.Radians,
            a.Decibels + power * b.Decibels,
            a.Kelvins + power * b.Kelvins);
        return new Unit(product, Decade + power * other.Decade, Factor * Math.Pow(other.Factor, power));
    }
}
