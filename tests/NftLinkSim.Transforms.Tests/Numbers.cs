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

    /// <summary>The relative L2 error.</summary>
    public static double Error(Complex[] actual, Complex[] expected)
    {
        Assert.That(actual, Has.Length.EqualTo(expected.Length));
        return Math.Sqrt(Energy(actual.Zip(expected, (x, y) => x - y)) / Energy(expected));
    }

    public static Split Copy(this Scratch scratch, Complex[] values, int length = 0)
    {
        Split split = scratch.Take(Math.Max(length, values.Length));
        split.Fill(values);
        return split;
    }
}
