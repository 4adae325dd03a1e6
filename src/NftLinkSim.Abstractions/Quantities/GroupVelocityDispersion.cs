namespace NftLinkSim.Abstractions;

/// <summary>β₂. Negative is anomalous dispersion, which carries solitons.</summary>
/// <param name="SecondsSquaredPerMeter">The value in s²/m.</param>
public readonly record struct GroupVelocityDispersion(double SecondsSquaredPerMeter) : IQuantity<GroupVelocityDispersion>
{
    static IReadOnlyList<string> IQuantity<GroupVelocityDispersion>.Units => ["ps^2/km", "s^2/m"];

    double IQuantity<GroupVelocityDispersion>.BaseValue => SecondsSquaredPerMeter;

    /// <summary>The value in ps²/km.</summary>
    public double PicosecondsSquaredPerKilometer => SecondsSquaredPerMeter / 1e-27;

    /// <summary>Makes the quantity from ps²/km.</summary>
    public static GroupVelocityDispersion FromPicosecondsSquaredPerKilometer(double value) => new(value * 1e-27);

    static GroupVelocityDispersion IQuantity<GroupVelocityDispersion>.FromBaseValue(double value) => new(value);
}
