using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The discrete Fourier transform of any length, by an FFT, in place and in natural order. It may be called from several threads. The
/// tables of each length are made at its first use and then kept.
/// </summary>
/// <remarks>The fastest lengths are multiples of 64 with no prime factor above 13.</remarks>
public static class FourierTransform
{
    /// <summary>Replaces the samples xₙ by Xₖ = Σxₙe^(−2πikn/N), for k = 0 … N − 1.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Forward(Span<Complex> values)
    {
        if (values.IsEmpty)
        {
            return;
        }

        Fft fft = Fft.For(values.Length);
        using var scratch = Scratch.Open();
        Split work = scratch.Take(values.Length);
        work.Fill(values);
        fft.Forward(work);
        ReadOnlySpan<int> bins = fft.Bins;
        for (int position = 0; position < bins.Length; position++)
        {
            values[bins[position]] = work[position];
        }
    }

    /// <summary>Replaces the spectrum Xₖ by xₙ = (1/N)·ΣXₖe^(2πikn/N), which undoes <see cref="Forward"/>.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Inverse(Span<Complex> values)
    {
        if (values.IsEmpty)
        {
            return;
        }

        Fft fft = Fft.For(values.Length);
        using var scratch = Scratch.Open();
        Split work = scratch.Take(values.Length);
        ReadOnlySpan<int> bins = fft.Bins;
        double scale = 1.0 / values.Length;
        for (int position = 0; position < bins.Length; position++)
        {
            work[position] = values[bins[position]] * scale;
        }

        fft.Inverse(work);
        work.CopyTo(values);
    }

    /// <summary>The frequency of Xₖ as a share of the sample rate, in [−1/2, 1/2): k/N, less 1 in the upper half.</summary>
    /// <param name="bin">k, from 0 to N − 1.</param>
    /// <param name="length">N.</param>
    public static double BinFrequency(int bin, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bin);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(bin, length);
        return (double)Fft.Signed(bin, length) / length;
    }
}
