using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace NftLinkSim.Stages;

/// <summary>
/// Fits the received preamble, by least squares, as a sum of delayed copies of the expected one. The noise is then all on the side
/// that is fitted, so it does not shrink the taps. Of the taps allowed, it keeps those that explain more than noise would.
/// </summary>
internal sealed class ChannelFit
{
    // Lengths in symbols, by which is meant the inverse of the signal's bandwidth.
    private const double TapSpacing = 0.5;
    private const double Margin = 8;
    private const double SteadyPhase = 64;

    // A coefficient is kept if it explains this many times the energy that it would take from noise alone.
    private const double Penalty = 1.5;

    private readonly int _polarizations;
    private readonly int _first;
    private readonly int _block;
    private readonly double _symbols;

    // In samples, from the centre outwards, so that a shorter filter is the start of a longer one.
    private readonly double[] _delays;

    // The delayed copies, for each tap and polarisation, are _basis·_triangle with an orthonormal _basis.
    private readonly Complex[][] _basis;
    private readonly Matrix<Complex> _triangle;

    public ChannelFit(PreambleMatch match, int taps, bool hasGaps)
    {
        // Without gaps between bursts, the unknown data reach into both ends of the preamble.
        _polarizations = match.Expected.Length;
        _first = hasGaps ? 0 : (int)Math.Min(match.Length / 8.0, (Margin + TapSpacing * taps / 2) / match.Bandwidth);
        int rows = match.Length - 2 * _first;
        (_symbols, _block) = (rows * match.Bandwidth, (int)Math.Ceiling(SteadyPhase / match.Bandwidth));
        taps = Math.Clamp((int)(_symbols / (4 * _polarizations)), 1, taps);
        _delays = [.. Enumerable.Range(0, taps).Select(k => (k % 2 == 0 ? -k / 2 : (k + 1) / 2) * TapSpacing / match.Bandwidth)];
        _basis =
        [
            .. _delays.SelectMany(delay => match.Spectra.Select(spectrum => match.Inverse(
                n => spectrum[n] * Complex.FromPolarCoordinates(1, -Math.Tau * match.Frequencies[n] * delay))[_first..(_first + rows)])),
        ];
        _triangle = Matrix<Complex>.Build.Dense(_basis.Length, _basis.Length);
        double least = 1e-4 * Math.Sqrt(_basis.Take(_polarizations).Sum(Energy));
        for (int k = 0; k < _basis.Length; k++)
        {
            for (int j = 0; j < k; j++)
            {
                _triangle[j, k] = Dot(_basis[k], _basis[j]);
                Add(_basis[k], -_triangle[j, k], _basis[j]);
            }

            // A copy that the others already hold gets no weight.
            double norm = Math.Sqrt(Energy(_basis[k]));
            _triangle[k, k] = Math.Max(norm, least);
            _basis[k] = Array.ConvertAll(_basis[k], value => norm > least ? value / norm : 0);
        }
    }

    /// <summary>
    /// The channel's response at a frequency in cycles a sample, the variance that noise gives it relative to its square, and the share
    /// of the received energy that it explains. One polarisation gives a multiple of the identity.
    /// </summary>
    public (Func<double, Jones> Response, double Variance, double Share) Fit(Complex[][] frame)
    {
        Complex[][] received = Array.ConvertAll(frame, part => part[_first..(_first + _basis[0].Length)]);
        Steady(received);
        Complex[][] weights = Array.ConvertAll(received, Project);
        double Explained(int taps) => weights.Sum(row => Energy(row[..(taps * _polarizations)]));
        double total = received.Sum(Energy);
        double noise = Math.Max(0, total - Explained(_delays.Length)) / (_polarizations * Math.Max(1, _symbols - _basis.Length));
        double perTap = _polarizations * _polarizations * noise;
        int kept = Enumerable.Range(1, _delays.Length).MaxBy(taps => Explained(taps) - Penalty * perTap * taps);
        int size = kept * _polarizations;
        var factors = _triangle.SubMatrix(0, size, 0, size).LU();
        Complex[][] h = Array.ConvertAll(weights, row => factors.Solve(CreateVector.Dense(row[..size])).ToArray());
        Jones Response(double frequency)
        {
            Jones sum = default;
            for (int k = 0; k < kept; k++)
            {
                sum = sum.Plus(Complex.FromPolarCoordinates(1, -Math.Tau * frequency * _delays[k]) * (_polarizations == 1
                    ? h[0][k] * Jones.Identity
                    : new Jones(h[0][2 * k], h[0][2 * k + 1], h[1][2 * k], h[1][2 * k + 1])));
            }

            return sum;
        }

        return (Response, perTap * kept / Explained(kept), Explained(kept) / total);
    }

    // Takes out the lasers' drift within the preamble, which would count as noise.
    private void Steady(Complex[][] received)
    {
        int rows = received[0].Length, blocks = Math.Max(1, rows / _block);
        var sums = new Complex[blocks];
        int BlockOf(int n) => (int)((long)n * blocks / rows);
        foreach (Complex[] part in received)
        {
            var fitted = new Complex[rows];
            foreach ((Complex weight, Complex[] vector) in Project(part).Zip(_basis))
            {
                Add(fitted, weight, vector);
            }

            for (int n = 0; n < rows; n++)
            {
                sums[BlockOf(n)] += part[n] * Complex.Conjugate(fitted[n]);
            }
        }

        Complex[] turns = Array.ConvertAll(sums, sum => Complex.FromPolarCoordinates(1, -sum.Phase));
        foreach (Complex[] part in received)
        {
            for (int n = 0; n < rows; n++)
            {
                part[n] *= turns[BlockOf(n)];
            }
        }
    }

    private Complex[] Project(Complex[] samples) => Array.ConvertAll(_basis, vector => Dot(samples, vector));

    private static double Energy(Complex[] values) => Dot(values, values).Real;

    private static Complex Dot(Complex[] x, Complex[] y)
    {
        Complex sum = 0;
        for (int n = 0; n < x.Length; n++)
        {
            sum += x[n] * Complex.Conjugate(y[n]);
        }

        return sum;
    }

    private static void Add(Complex[] sum, Complex factor, Complex[] values)
    {
        for (int n = 0; n < sum.Length; n++)
        {
            sum[n] += factor * values[n];
        }
    }
}
