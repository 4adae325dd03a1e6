namespace NftLinkSim;

/// <summary>One key of <c>sweep</c> with its values.</summary>
public sealed class SweepAxis
{
    internal const string VariantKey = "variant";

    private SweepAxis(string path, IReadOnlyList<object?> values) => (Path, Values) = (path, values);

    /// <summary>The key, as for <c>--set</c>; <c>variant</c> for <see cref="Variants"/>.</summary>
    public string Path { get; }

    /// <summary>The values, in the order in which they are run.</summary>
    public IReadOnlyList<object?> Values { get; }

    /// <summary>Sweeps an option, a list or a whole block.</summary>
    /// <param name="path">The key, such as <c>channel.0.count</c>.</param>
    /// <param name="values">Values of the option's type. A number or a quantity may also be text, such as <c>"50 km"</c>.</param>
    public static SweepAxis Over<T>(string path, params IReadOnlyList<T> values)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new SweepAxis(path, [.. values]);
    }

    /// <summary>Sweeps keys that change together, such as a modulator and its receiver.</summary>
    public static SweepAxis Variants(params IReadOnlyList<SweepVariant> variants) => Over(VariantKey, variants);
}
