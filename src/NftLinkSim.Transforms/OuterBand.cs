using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The linear spectrum above nine tenths of the Nyquist frequency. A smooth, well-sampled signal has nothing there; aliasing, jumps
/// and white noise all show.
/// </summary>
/// <param name="Share">Its share of the energy.</param>
/// <param name="Level">
/// The largest |∫q·e^(−iωt)dt| there, and so the area by which the samples may misstate the signal. A jump of height A, whose place
/// is known to half a step, gives A·step/2.
/// </param>
/// <param name="Noise">The r.m.s. size of the white noise that would have the same power there.</param>
/// <param name="IsFlat">Whether the spectrum has hardly fallen since half the Nyquist frequency.</param>
internal readonly record struct OuterBand(double Share, double Level, double Noise, bool IsFlat)
{
    [MethodImpl(Simd.Hot)]
    public static OuterBand Of(Split samples, TimeGrid grid, Split samplesY = default)
    {
        using var scratch = Scratch.Open();
        var fft = Fft.For(BinaryFft.LengthFor(samples.Length));
        Split spectrum = Magnitudes.Of(scratch, Spectrum(scratch, fft, samples), Spectrum(scratch, fft, samplesY));
        ReadOnlySpan<int> bins = fft.Bins;
        double outer = 0, middle = 0, peak = 0;
        int reach = bins.Length / 20;
        for (int n = 0; n < bins.Length; n++)
        {
            int depth = Math.Abs(bins[n] - bins.Length / 2);
            if (depth <= reach)
            {
                (outer, peak) = (outer + spectrum.Norm(n), double.MaxNative(peak, spectrum.Norm(n)));
            }
            else if (Math.Abs(depth - bins.Length / 4) <= reach / 2)
            {
                middle += spectrum.Norm(n);
            }
        }

        return outer == 0 ? default : new(
            outer / Pointwise.Energy(spectrum),
            grid.Step * Math.Sqrt(peak),
            Math.Sqrt(outer / (2 * reach + 1) / samples.Length),
            outer > 0.15 * middle);
    }

    private static Split Spectrum(Scratch scratch, Fft fft, Split samples)
    {
        if (samples.Length == 0)
        {
            return default;
        }

        Split spectrum = scratch.Take(fft.Length);
        samples.PadTo(spectrum);
        fft.Forward(spectrum);
        return spectrum;
    }
}
