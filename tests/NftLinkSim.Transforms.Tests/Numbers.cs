namespace NftLinkSim.Transforms.Tests;

/// <summary>Makes and compares arrays of complex values.</summary>
internal static class Numbers
{
    /// <summary>Real and imaginary parts uniform in ±size.</summary>
    public static Complex[] Random(int count, int seed, double size = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => size * new Complex(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1))];
    }

    public static double Energy(IEnumerable<Complex> values) => values.Sum(x => x.Real * x.Real + x.Imaginary * x.Imaginary);

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    /// <summary>The largest absolute error.</summary>
    public static double Worst(IReadOnlyList<Complex> actual, IReadOnlyList<Complex> expected)
    {
        Assert.That(actual.Count, Is.EqualTo(expected.Count));
        return actual.Zip(expected, (x, y) => (x - y).Magnitude).Aggregate(0.0, Math.Max);
    }

    /// <summary>The order of convergence between each two errors, where each is at twice the samples of the one before.</summary>
    public static double[] Orders(IEnumerable<double> errors)
    {
        double[] all = [.. errors];
        return [.. all.Zip(all[1..], (coarse, fine) => Math.Log2(coarse / fine))];
    }

    public static NftWarningKind[] Kinds(this IEnumerable<NftWarning> warnings) => [.. warnings.Select(warning => warning.Kind)];

    /// <summary>The relative L2 error.</summary>
    public static double Error(IReadOnlyList<Complex> actual, IReadOnlyList<Complex> expected)
    {
        Assert.That(actual.Count, Is.EqualTo(expected.Count));
        return Math.Sqrt(Energy(actual.Zip(expected, (x, y) => x - y)) / Energy(expected));
    }

    public static Split Copy(this Scratch scratch, Complex[] values, int length = 0)
    {
        Split split = scratch.Take(Math.Max(length, values.Length));
        split.Fill(values);
        return split;
    }
}
