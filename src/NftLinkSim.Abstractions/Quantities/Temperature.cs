namespace NftLinkSim.Abstractions;

/// <summary>An absolute temperature.</summary>
/// <param name="Kelvins">The value in kelvins.</param>
public readonly record struct Temperature(double Kelvins) : IQuantity<Temperature>
{
    static IReadOnlyList<string> IQuantity<Temperature>.Units => ["K"];

    double IQuantity<Temperature>.BaseValue => Kelvins;

    static Temperature IQuantity<Temperature>.FromBaseValue(double value) => new(value);
}
