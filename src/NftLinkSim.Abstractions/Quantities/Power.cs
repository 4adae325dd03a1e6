namespace NftLinkSim.Abstractions;

/// <summary>An optical power.</summary>
/// <param name="Watts">The value in watts.</param>
public readonly record struct Power(double Watts) : IQuantity<Power>
{
    static IReadOnlyList<string> IQuantity<Power>.Units => ["dBm", "mW", "µW", "W"];

    double IQuantity<Power>.BaseValue => Watts;

    /// <summary>The value in decibels above one milliwatt.</summary>
    public double Dbm => 10 * Math.Log10(Watts * 1e3);

    /// <summary>Makes the quantity from decibels above one milliwatt.</summary>
    public static Power FromDbm(double value) => new(1e-3 * Math.Pow(10, value / 10));

    static Power IQuantity<Power>.FromBaseValue(double value) => new(value);
}
