using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Makes layer peeling of fourth order: its error is a series in h², so (4·fine − coarse)/3 has no h² term. Both methods return the
/// estimated relative error for a method of second order: the square of the coarse one's.
/// </summary>
internal static unsafe class Richardson
{
    /// <summary>Writes the extrapolated samples, from a method run on their grid and on one twice as fine.</summary>
    public static double Extrapolate(Action<int, Split> method, Split samples, int order = 2)
    {
        using var scratch = Scratch.Open();
        Split fine = scratch.Take(2 * samples.Length), change = scratch.Take(samples.Length);
        method(1, change);
        method(2, fine);

        // Each coarse sample lies midway between two fine ones.
        Resample(fine, 0.5, 2, samples);
        Pointwise.ScaleAdd(change, -1, samples, change);
        Pointwise.ScaleAdd(change, 1.0 / ((1 << order) - 1), samples, samples);
        return Error(change, samples);
    }

    /// <summary>Writes the extrapolated samples on the fine grid, from the results on both grids.</summary>
    public static double Correct(Split coarse, Split fine, Split samples)
    {
        using var scratch = Scratch.Open();
        Split between = scratch.Take(coarse.Length), change = scratch.Take(coarse.Length);
        Resample(fine, 0.5, 2, between);
        Pointwise.ScaleAdd(coarse, -1, between, change);
        Resample(change, -0.25, 0.5, samples);
        Pointwise.ScaleAdd(samples, 1.0 / 3, fine, samples);
        return Error(change, between);
    }

    private static double Error(Split change, Split signal) =>
        Pointwise.Energy(change) is not 0 and double energy ? 16.0 / 9 * energy / Pointwise.Energy(signal) : 0;

    /// <summary>A signal that is zero beyond its ends, at the fractional indices first + n·stride.</summary>
    [MethodImpl(Simd.Hot)]
    private static void Resample(Split signal, double first, double stride, Split values)
    {
        using var scratch = Scratch.Open();
        Split padded = scratch.Take(signal.Length + 2 * Interpolation.Taps);
        padded.Slice(0, Interpolation.Taps).Clear();
        signal.PadTo(padded.Slice(Interpolation.Taps));
        double* places = scratch.TakeReal(values.Length);
        for (int n = 0; n < values.Length; n++)
        {
            places[n] = Interpolation.Taps + first + n * stride;
        }

        Interpolation.Evaluate(padded, places, values);
    }
}
