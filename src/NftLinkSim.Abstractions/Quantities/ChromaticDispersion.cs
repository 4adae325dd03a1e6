namespace NftLinkSim.Abstractions;

/// <summary>The dispersion parameter D = −2πc·β₂/λ². Positive is anomalous.</summary>
/// <param name="SecondsPerMeterSquared">The value in s/m².</param>
public readonly record struct ChromaticDispersion(double SecondsPerMeterSquared) : IQuantity<ChromaticDispersion>
{
    static IReadOnlyList<string> IQuantity<ChromaticDispersion>.Units => ["ps/nm/km", "s/m^2"];

    double IQuantity<ChromaticDispersion>.BaseValue => SecondsPerMeterSquared;

    /// <summary>The value in ps/(nm·km).</summary>
    public double PicosecondsPerNanometerKilometer => SecondsPerMeterSquared / 1e-6;

    /// <summary>Makes the quantity from ps/(nm·km).</summary>
    public static ChromaticDispersion FromPicosecondsPerNanometerKilometer(double value) => new(value * 1e-6);

    static ChromaticDispersion IQuantity<ChromaticDispersion>.FromBaseValue(double value) => new(value);
}
