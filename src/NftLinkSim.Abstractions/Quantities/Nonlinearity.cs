namespace NftLinkSim.Abstractions;

/// <summary>The Kerr coefficient γ.</summary>
/// <param name="PerWattMeter">The value in 1/(W·m).</param>
public readonly record struct Nonlinearity(double PerWattMeter) : IQuantity<Nonlinearity>
{
    static IReadOnlyList<string> IQuantity<Nonlinearity>.Units => ["/W/km", "/W/m"];

    double IQuantity<Nonlinearity>.BaseValue => PerWattMeter;

    /// <summary>The value in 1/(W·km).</summary>
    public double PerWattKilometer => PerWattMeter / 1e-3;

    /// <summary>Makes the quantity from 1/(W·km).</summary>
    public static Nonlinearity FromPerWattKilometer(double value) => new(value * 1e-3);

    static Nonlinearity IQuantity<Nonlinearity>.FromBaseValue(double value) => new(value);
}
