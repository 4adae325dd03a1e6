using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Raises the order of layer peeling. Its error is a series in h², so fine + (fine − coarse)/(2ᵖ − 1) has no hᵖ term. Both methods
/// return the energies that give the estimated error, which add up over polarisations.
/// </summary>
internal static unsafe class Richardson
{
    /// <summary>Improves the result on the coarse grid in place, by that on a grid twice as fine.</summary>
    public static Correction OnCoarseGrid(Split fine, Split samples, int order = 2)
    {
        using var scratch = Scratch.Open();
        Split change = scratch.Take(samples.Length);
        samples.CopyTo(change);

        // Each coarse sample lies midway between two fine ones.
        Resample(fine, 0.5, 2, samples);
        Pointwise.ScaleAdd(change, -1, samples, change);
        Pointwise.ScaleAdd(change, 1.0 / ((1 << order) - 1), samples, samples);
        return Measure(change, samples);
    }

    /// <summary>Writes the extrapolated samples on the fine grid, from the results on both grids.</summary>
    public static Correction OnFineGrid(Split coarse, Split fine, Split samples)
    {
        using var scratch = Scratch.Open();
        Split between = scratch.Take(coarse.Length), change = scratch.Take(coarse.Length);
        Resample(fine, 0.5, 2, between);
        Pointwise.ScaleAdd(coarse, -1, between, change);
        Resample(change, -0.25, 0.5, samples);
        Pointwise.ScaleAdd(samples, 1.0 / 3, fine, samples);
        return Measure(change, between);
    }

    private static Correction Measure(Split change, Split signal) => new(Pointwise.Energy(change), Pointwise.Energy(signal));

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

    /// <summary>The energy of the difference between the two grids' results, and that of the signal.</summary>
    public readonly record struct Correction(double Change, double Signal)
    {
        /// <summary>The estimated relative error for p = 2: the square of the coarse result's.</summary>
        public double Error => Change == 0 ? 0 : 16.0 / 9 * Change / Signal;

        public static Correction operator +(Correction x, Correction y) => new(x.Change + y.Change, x.Signal + y.Signal);
    }
}
