namespace NftLinkSim.Abstractions;

/// <summary>A physical quantity. An option of such a type must be written with a unit in a scenario.</summary>
/// <typeparam name="TSelf">The quantity itself.</typeparam>
public interface IQuantity<TSelf>
    where TSelf : struct, IQuantity<TSelf>
{
    /// <summary>
    /// The usual units, the most usual first. Any other spelling or SI prefix of the same dimension is read too.
    /// </summary>
    static abstract IReadOnlyList<string> Units { get; }

    /// <summary>The value in base units: products of m, s, W, K, rad and dB, without prefixes.</summary>
    double BaseValue { get; }

    /// <summary>Makes the quantity from its value in base units.</summary>
    static abstract TSelf FromBaseValue(double value);
}
