namespace NftLinkSim.Abstractions;

/// <summary>An angle or a phase.</summary>
/// <param name="Radians">The value in radians.</param>
public readonly record struct PlaneAngle(double Radians) : IQuantity<PlaneAngle>
{
    static IReadOnlyList<string> IQuantity<PlaneAngle>.Units => ["deg", "rad"];

    double IQuantity<PlaneAngle>.BaseValue => Radians;

    static PlaneAngle IQuantity<PlaneAngle>.FromBaseValue(double value) => new(value);
}
