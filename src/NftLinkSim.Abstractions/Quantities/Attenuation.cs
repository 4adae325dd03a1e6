namespace NftLinkSim.Abstractions;

/// <summary>A loss of power for each unit of length.</summary>
/// <param name="DecibelsPerMeter">The value in dB/m.</param>
public readonly record struct Attenuation(double DecibelsPerMeter) : IQuantity<Attenuation>
{
    static IReadOnlyList<string> IQuantity<Attenuation>.Units => ["dB/km", "dB/m"];

    double IQuantity<Attenuation>.BaseValue => DecibelsPerMeter;

    /// <summary>The value in dB/km.</summary>
    public double DecibelsPerKilometer => DecibelsPerMeter / 1e-3;

    /// <summary>α in P(z) = P(0)·e^(−αz), in 1/m.</summary>
    public double Alpha => DecibelsPerMeter * Math.Log(10) / 10;

    /// <summary>Makes the quantity from α in 1/m.</summary>
    public static Attenuation FromAlpha(double alpha) => new(alpha * 10 / Math.Log(10));

    /// <summary>Makes the quantity from dB/km.</summary>
    public static Attenuation FromDecibelsPerKilometer(double value) => new(value * 1e-3);

    static Attenuation IQuantity<Attenuation>.FromBaseValue(double value) => new(value);
}
