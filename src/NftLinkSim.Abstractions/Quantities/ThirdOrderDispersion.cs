namespace NftLinkSim.Abstractions;

/// <summary>β₃.</summary>
/// <param name="SecondsCubedPerMeter">The value in s³/m.</param>
public readonly record struct ThirdOrderDispersion(double SecondsCubedPerMeter) : IQuantity<ThirdOrderDispersion>
{
    static IReadOnlyList<string> IQuantity<ThirdOrderDispersion>.Units => ["ps^3/km", "s^3/m"];

    double IQuantity<ThirdOrderDispersion>.BaseValue => SecondsCubedPerMeter;

    /// <summary>The value in ps³/km.</summary>
    public double PicosecondsCubedPerKilometer => SecondsCubedPerMeter / 1e-39;

    /// <summary>Makes the quantity from ps³/km.</summary>
    public static ThirdOrderDispersion FromPicosecondsCubedPerKilometer(double value) => new(value * 1e-39);

    static ThirdOrderDispersion IQuantity<ThirdOrderDispersion>.FromBaseValue(double value) => new(value);
}
