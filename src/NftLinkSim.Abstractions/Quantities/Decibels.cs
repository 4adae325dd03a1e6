namespace NftLinkSim.Abstractions;

/// <summary>A ratio of powers: a gain, a loss or a noise figure.</summary>
/// <param name="Value">The value in decibels.</param>
public readonly record struct Decibels(double Value) : IQuantity<Decibels>
{
    static IReadOnlyList<string> IQuantity<Decibels>.Units => ["dB"];

    double IQuantity<Decibels>.BaseValue => Value;

    /// <summary>The ratio of powers, 10^(dB/10).</summary>
    public double Ratio => Math.Pow(10, Value / 10);

    /// <summary>Makes the quantity from a ratio of powers.</summary>
    public static Decibels FromRatio(double ratio) => new(10 * Math.Log10(ratio));

    static Decibels IQuantity<Decibels>.FromBaseValue(double value) => new(value);
}
