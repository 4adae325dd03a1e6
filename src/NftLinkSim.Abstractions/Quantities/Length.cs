namespace NftLinkSim.Abstractions;

/// <summary>A length: a distance along the link, or a wavelength.</summary>
/// <param name="Meters">The value in metres.</param>
public readonly record struct Length(double Meters) : IQuantity<Length>
{
    static IReadOnlyList<string> IQuantity<Length>.Units => ["km", "m", "nm"];

    double IQuantity<Length>.BaseValue => Meters;

    /// <summary>The value in kilometres.</summary>
    public double Kilometers => Meters / 1e3;

    /// <summary>The value in nanometres.</summary>
    public double Nanometers => Meters / 1e-9;

    /// <summary>Makes the quantity from kilometres.</summary>
    public static Length FromKilometers(double value) => new(value * 1e3);

    /// <summary>Makes the quantity from nanometres.</summary>
    public static Length FromNanometers(double value) => new(value * 1e-9);

    static Length IQuantity<Length>.FromBaseValue(double value) => new(value);
}
