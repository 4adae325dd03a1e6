using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Capturing;

/// <summary>A place that resembles the preamble.</summary>
/// <param name="Sample">Where it starts, on the grid.</param>
/// <param name="Frequency">Its offset, in cycles for each sample of the grid.</param>
/// <param name="Match">The share of the energy there that the preamble explains.</param>
internal readonly record struct Sighting(int Sample, double Frequency, double Match);

/// <summary>
/// Looks for the preamble in one period of a capture. The products y(t + d)·y*(t), summed over the polarisations, lose the unknown
/// rotation and turn the offset into a constant phase, so their correlation proposes places. At each, the spectrum of y·w* gives the
/// offset, and tells how well the waveform w itself fits.
/// </summary>
internal sealed class PreambleSearch
{
    private const int Proposals = 64;

    private readonly Field _known;
    private readonly int _length;
    private readonly double _energy;
    private readonly int[] _lags;

    public PreambleSearch(Field known, int length)
    {
        (_known, _length, _energy) = (known, length, Sums.Energy(known, ..length));

        // Lags of whole bursts tell apart bursts that differ only in phase.
        IEnumerable<int> spread = Enumerable.Range(0, 10).Select(i => (int)Math.Pow(length / 2.0, i / 10.0));
        IEnumerable<int> bursts = Enumerable.Range(0, 5).Select(i => i * known.Grid.SamplesPerBurst);
        _lags = [.. spread.Concat(bursts).Where(lag => lag < length).Distinct()];
    }

    /// <summary>The likeliest places in a gathered period, the best first.</summary>
    public Sighting[] Look(Field period)
    {
        int size = Math.Max(64, 2 * (int)BitOperations.RoundUpToPowerOf2((uint)_length)), count = period.Grid.Polarizations;
        SplitArray[] spectra = [.. Enumerable.Range(0, count * count).Select(_ => new SplitArray(size))];
        return [.. Propose(period).Select(sample => Examine(period, sample, spectra)).OrderByDescending(seen => seen.Match)];
    }

    private static void Multiply(Field field, int lag, int count, Split products)
    {
        products.Clear();
        for (int p = 0; p < field.Grid.Polarizations; p++)
        {
            ReadOnlySpan<double> re = field.Polarization(p).Re, im = field.Polarization(p).Im;
            for (int n = 0, m = lag; n < count; n++, m = m + 1 == re.Length ? 0 : m + 1)
            {
                products[n] += new Complex(re[m] * re[n] + im[m] * im[n], im[m] * re[n] - re[m] * im[n]);
            }
        }
    }

    private IEnumerable<int> Propose(Field period)
    {
        int size = period.Length;
        var fft = Fft.For(size);
        SplitArray first = new(size), second = new(size);
        Split seen = first.View, known = second.View;
        double[] score = new double[size];
        foreach (int lag in _lags)
        {
            Multiply(period, lag, size, seen);
            Multiply(_known, lag, _length - lag, known);
            Complex mean = Complex.Zero;
            for (int n = 0; n < size; n++)
            {
                mean += seen[n] / size;
            }

            for (int n = 0; n < size; n++)
            {
                seen[n] -= mean;
            }

            fft.Forward(seen);
            fft.Forward(known);
            for (int n = 0; n < size; n++)
            {
                seen[n] *= Complex.Conjugate(known[n]);
            }

            fft.Inverse(seen);
            for (int n = 0; n < size; n++)
            {
                score[n] += seen.Norm(n);
            }
        }

        GC.KeepAlive(first);
        GC.KeepAlive(second);
        return Enumerable.Range(0, size)
            .Where(n => score[n] >= score[(n + 1) % size] && score[n] >= score[(n + size - 1) % size])
            .OrderByDescending(n => score[n])
            .Take(Proposals);
    }

    private Sighting Examine(Field period, int sample, SplitArray[] spectra)
    {
        int count = period.Grid.Polarizations, size = spectra[0].Length;
        var fft = Fft.For(size);
        double[] power = new double[size];
        double energy = 0;
        for (int i = 0; i < spectra.Length; i++)
        {
            Split spectrum = spectra[i].View;
            ReadOnlySpan<double> re = period.Polarization(i / count).Re, im = period.Polarization(i / count).Im;
            ReadOnlySpan<double> knownRe = _known.Polarization(i % count).Re, knownIm = _known.Polarization(i % count).Im;
            spectrum.Clear();
            for (int n = 0, m = sample; n < _length; n++, m = m + 1 == re.Length ? 0 : m + 1)
            {
                spectrum[n] = new Complex(re[m] * knownRe[n] + im[m] * knownIm[n], im[m] * knownRe[n] - re[m] * knownIm[n]);
                energy += (re[m] * re[m] + im[m] * im[m]) / count;
            }

            fft.Forward(spectrum);
            for (int n = 0; n < size; n++)
            {
                power[n] += spectrum.Norm(n);
            }
        }

        int peak = Array.IndexOf(power, power.Max());
        Complex Entry(int i) => i < spectra.Length ? spectra[i].View[peak] : Complex.Zero;
        double overlap = new Rotation(Entry(0), Entry(1), Entry(2), Entry(3)).Overlap;
        return new(sample, (double)Fft.Signed(fft.Bins[peak], size) / size, energy > 0 ? overlap * overlap / (energy * _energy) : 0);
    }
}
