namespace NftLinkSim.Abstractions;

/// <summary>A frequency, a bandwidth or a symbol rate.</summary>
/// <param name="Hertz">The value in hertz.</param>
public readonly record struct Frequency(double Hertz) : IQuantity<Frequency>
{
    static IReadOnlyList<string> IQuantity<Frequency>.Units => ["GHz", "MHz", "kHz", "THz", "Hz"];

    double IQuantity<Frequency>.BaseValue => Hertz;

    /// <summary>The value in gigahertz.</summary>
    public double Gigahertz => Hertz / 1e9;

    /// <summary>Makes the quantity from gigahertz.</summary>
    public static Frequency FromGigahertz(double value) => new(value * 1e9);

    static Frequency IQuantity<Frequency>.FromBaseValue(double value) => new(value);
}
