namespace NftLinkSim.Abstractions;

/// <summary>Polarisation-mode dispersion: a fibre's mean differential group delay over the square root of its length.</summary>
/// <param name="SecondsPerRootMeter">The value in s/√m.</param>
public readonly record struct PmdCoefficient(double SecondsPerRootMeter) : IQuantity<PmdCoefficient>
{
    static IReadOnlyList<string> IQuantity<PmdCoefficient>.Units => ["ps/sqrt(km)", "s/sqrt(m)"];

    double IQuantity<PmdCoefficient>.BaseValue => SecondsPerRootMeter;

    static PmdCoefficient IQuantity<PmdCoefficient>.FromBaseValue(double value) => new(value);
}
