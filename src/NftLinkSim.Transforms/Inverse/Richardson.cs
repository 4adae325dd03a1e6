using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>Makes layer peeling of fourth order: its error is a series in h², so (4·fine − coarse)/3 has no h² term.</summary>
internal static unsafe class Richardson
{
    /// <summary>
    /// Writes the extrapolated samples, from a method run on a grid and on one twice as fine. Returns the estimated relative error for
    /// a method of second order: the square of the one that was removed.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static double Extrapolate(Action<int, Split> method, Split samples, int order = 2)
    {
        using var scratch = Scratch.Open();
        int count = samples.Length;
        Split padded = scratch.Take(2 * count + 2 * Interpolation.Taps), coarse = scratch.Take(count);
        padded.Clear();
        method(1, coarse);
        method(2, padded.Slice(Interpolation.Taps, 2 * count));

        // Each coarse sample lies midway between two fine ones.
        double* places = scratch.TakeReal(count);
        for (int n = 0; n < count; n++)
        {
            places[n] = Interpolation.Taps + 2 * n + 0.5;
        }

        Interpolation.Evaluate(padded, places, samples);
        Pointwise.ScaleAdd(coarse, -1, samples, coarse);
        Pointwise.ScaleAdd(coarse, 1.0 / ((1 << order) - 1), samples, samples);
        return Pointwise.Energy(coarse) is not 0 and double change ? 16.0 / 9 * change / Pointwise.Energy(samples) : 0;
    }
}
