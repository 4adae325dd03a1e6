namespace NftLinkSim.Benchmarks;

/// <summary>The errors that the benchmarks print.</summary>
internal static class Distance
{
    /// <summary>Relative, in the L2 norm.</summary>
    public static double Relative(IEnumerable<Complex> values, IReadOnlyList<Complex> exact) =>
        Math.Sqrt(values.Zip(exact, (x, y) => Math.Pow((x - y).Magnitude, 2)).Sum() / exact.Sum(y => Math.Pow(y.Magnitude, 2)));

    /// <summary>The largest error of any exact eigenvalue's nearest match, or of its norming constant; ∞ if the count is wrong.</summary>
    public static double Spectrum(
        IReadOnlyList<Complex> found, IReadOnlyList<Complex> constants, Complex[] exact, Complex[]? exactConstants) =>
        found.Count != exact.Length ? double.PositiveInfinity : Enumerable.Range(0, exact.Length).Max(k =>
        {
            int match = Enumerable.Range(0, found.Count).MinBy(j => (found[j] - exact[k]).Magnitude);
            return Math.Max((found[match] - exact[k]).Magnitude, (constants[match] - exactConstants?[k])?.Magnitude ?? 0);
        });
}
