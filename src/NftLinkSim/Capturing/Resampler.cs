using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Capturing;

/// <summary>
/// Reads a capture between its samples, with a windowed sinc that cuts off at half the lower of the two sample rates. It is flat over
/// 85 % of that band. Positions count the capture's samples, frequencies are in cycles for each of them, and the capture is dark outside.
/// </summary>
internal sealed class Resampler
{
    private const int Phases = 256;
    private const int ZeroCrossings = 24;
    private const int Block = 2048;

    private readonly IReadOnlyList<Complex[]> _samples;
    private readonly int _taps;
    private readonly double[] _kernel;

    /// <summary>Prepares to read about one value for every <paramref name="stride"/> samples.</summary>
    public Resampler(IReadOnlyList<Complex[]> samples, double stride)
    {
        double width = Math.Max(1, stride);
        (_samples, Stride, Length) = (samples, stride, samples.Min(part => part.Length));
        _taps = (int)Math.Ceiling(ZeroCrossings * width / 4) * 8;
        _kernel = new double[(Phases + 1) * _taps];
        for (int i = 0; i < _kernel.Length; i++)
        {
            double t = i % _taps - (_taps / 2 - 1) - (double)(i / _taps) / Phases, x = 2 * Math.PI * t / _taps;
            double blackmanHarris = 0.35875 + 0.48829 * Math.Cos(x) + 0.14128 * Math.Cos(2 * x) + 0.01168 * Math.Cos(3 * x);
            _kernel[i] = blackmanHarris * (t == 0 ? 1 / width : double.SinPi(t / width) / (Math.PI * t));
        }

        Bias = [.. samples.Select(part => part.Aggregate(Complex.Zero, (sum, value) => sum + value) / part.Length)];
    }

    public int Length { get; }

    /// <summary>The distance between the values that are read.</summary>
    public double Stride { get; set; }

    public bool IsMirrored { get; set; }

    /// <summary>The DC offset of each polarisation as recorded, which is taken off first.</summary>
    public Complex[] Bias { get; }

    /// <summary>Fills a field from a position on, with a frequency shifted to zero. The shift's phase is zero at that position.</summary>
    public void Read(double position, double frequency, Field field)
    {
        int capacity = (int)(Block * Stride) + _taps + 2;
        double[] re = new double[capacity], im = new double[capacity];
        Complex turn = Complex.FromPolarCoordinates(1, -2 * Math.PI * frequency);
        for (int p = 0; p < _samples.Count; p++)
        {
            (Complex[] samples, Field part) = (_samples[p], field.Polarization(p));
            for (int first = 0; first < field.Length; first += Block)
            {
                int count = Math.Min(Block, field.Length - first);
                double floor = Math.Floor(position + first * Stride);
                int origin = (int)floor - (_taps / 2 - 1);
                Complex phasor = Complex.FromPolarCoordinates(1, -2 * Math.PI * frequency * (origin - position));
                for (int i = 0; i < capacity; i++, phasor *= turn)
                {
                    Complex value = (uint)(origin + i) < Length ? samples[origin + i] - Bias[p] : Complex.Zero;
                    value = (IsMirrored ? Complex.Conjugate(value) : value) * phasor;
                    (re[i], im[i]) = (value.Real, value.Imaginary);
                }

                Interpolate(re, im, position + first * Stride - floor, part.Re.Slice(first, count), part.Im.Slice(first, count));
            }
        }
    }

    private void Interpolate(double[] re, double[] im, double start, Span<double> toRe, Span<double> toIm)
    {
        for (int n = 0; n < toRe.Length; n++)
        {
            double at = start + n * Stride, phase = (at - (int)at) * Phases;
            (int index, int row) = ((int)at, (int)phase * _taps);
            var blend = new Vector<double>(phase - (int)phase);
            Vector<double> sumRe = default, sumIm = default;
            for (int j = 0; j < _taps; j += Vector<double>.Count)
            {
                var low = new Vector<double>(_kernel, row + j);
                Vector<double> weight = low + blend * (new Vector<double>(_kernel, row + _taps + j) - low);
                sumRe += weight * new Vector<double>(re, index + j);
                sumIm += weight * new Vector<double>(im, index + j);
            }

            (toRe[n], toIm[n]) = (Vector.Sum(sumRe), Vector.Sum(sumIm));
        }
    }
}
