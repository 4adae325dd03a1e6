using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Noise drawn as Fourier coefficients, from the carrier outwards: k = 0, −1, 1, −2, … A finer grid then gets the same waveform in the
/// band that both grids hold.
/// </summary>
internal static unsafe class SpectralNoise
{
    /// <summary>
    /// The lines within a share of the sample rate: each one's place in the FFT's order and in the order of drawing, and the factor
    /// e^(iπk/N) that moves it to the midpoints of the grid.
    /// </summary>
    public static (int Position, int Rank, Complex Shift)[] Lines(Fft fft, double share) =>
    [
        .. fft.Bins.ToArray().Select((bin, position) => (position, k: Fft.Signed(bin, fft.Length)))
            .Where(line => 2 * Math.Abs(line.k) <= share * fft.Length * (1 + 1e-12))
            .Select(line => (
                line.position, line.k < 0 ? -2 * line.k - 1 : 2 * line.k, Complex.FromPolarCoordinates(1, Math.PI * line.k / fft.Length))),
    ];

    public static void Draw(RandomSource random, Split draws, double variance)
    {
        draws.Clear();
        random.AddNoise(new Span<double>(draws.Re, draws.Length), new Span<double>(draws.Im, draws.Length), variance);
    }

    [MethodImpl(Simd.Hot)]
    public static void ToSamples(Fft fft, (int Position, int Rank, Complex Shift)[] lines, Split draws, Split samples)
    {
        samples.Clear();
        foreach ((int position, int rank, Complex shift) in lines)
        {
            samples[position] = draws[rank] * shift;
        }

        fft.Inverse(samples);
    }
}
