using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// The least-squares fit of carriers to values of their sum: the solution of MᵀM·s = Mᵀu, where M takes symbols to values. Carriers are
/// nearly orthogonal, so conjugate gradients need only a few products with M, each made by FFT.
/// </summary>
internal sealed class CarrierFit
{
    // Up to this many carriers, a stored inverse of MᵀM is faster than the iteration.
    private const int FewCarriers = 128;
    private const int MaxIterations = 100;
    private const double Tolerance = 1e-6;

    private readonly CarrierSum _sum;
    private readonly (int Index, int First)[] _points;
    private readonly double[] _weights;
    private readonly double[][]? _inverse;

    /// <param name="sum">The carriers.</param>
    /// <param name="points">The values to fit: the index of each, and its place in spacings from the first carrier.</param>
    public CarrierFit(CarrierSum sum, (int Index, double Place)[] points)
    {
        (_sum, _weights) = (sum, new double[points.Length * CarrierSum.Taps]);
        _points = [.. points.Select((point, n) => (point.Index, sum.Locate(point.Place, Weights(n))))];
        if (sum.Carriers <= FewCarriers)
        {
            _inverse = Matrix<double>.Build.DenseOfRowArrays(Enumerable.Range(0, sum.Carriers).Select(NormalRow)).Inverse().ToRowArrays();
        }
    }

    [MethodImpl(Simd.Hot)]
    public void Solve(ReadOnlySpan<Complex> values, Span<Complex> symbols)
    {
        var products = new Complex[symbols.Length];
        using (var scratch = Scratch.Open())
        {
            Split table = scratch.Take(_sum.TableLength);
            table.Clear();
            for (int n = 0; n < _points.Length; n++)
            {
                Spread(n, values[_points[n].Index], table);
            }

            _sum.Correlate(table, products);
        }

        symbols.Clear();
        if (_inverse is null)
        {
            Iterate(products, symbols);
            return;
        }

        for (int k = 0; k < symbols.Length; k++)
        {
            (double[] row, Complex symbol) = (_inverse[k], 0);
            for (int m = 0; m < row.Length; m++)
            {
                symbol += row[m] * products[m];
            }

            symbols[k] = symbol;
        }
    }

    /// <summary>Re Σx*·y.</summary>
    [MethodImpl(Simd.Hot)]
    private static double Dot(Complex[] x, Complex[] y)
    {
        double sum = 0;
        for (int k = 0; k < x.Length; k++)
        {
            sum += x[k].Real * y[k].Real + x[k].Imaginary * y[k].Imaginary;
        }

        return sum;
    }

    /// <summary>Conjugate gradients, from symbols that are 0.</summary>
    [MethodImpl(Simd.Hot)]
    private void Iterate(Complex[] residual, Span<Complex> symbols)
    {
        Complex[] direction = [.. residual], image = new Complex[residual.Length];
        double norm = Dot(residual, residual), goal = Tolerance * Tolerance * norm;
        for (int iteration = 0; iteration < MaxIterations && norm > goal; iteration++)
        {
            Normal(direction, image);
            double step = norm / Dot(direction, image), previous = norm;
            for (int k = 0; k < residual.Length; k++)
            {
                symbols[k] += step * direction[k];
                residual[k] -= step * image[k];
            }

            norm = Dot(residual, residual);
            for (int k = 0; k < residual.Length; k++)
            {
                direction[k] = residual[k] + norm / previous * direction[k];
            }
        }
    }

    private double[] NormalRow(int carrier)
    {
        var row = new Complex[_sum.Carriers];
        row[carrier] = 1;
        Normal(row, row);
        return Array.ConvertAll(row, value => value.Real);
    }

    /// <summary>MᵀM·s.</summary>
    [MethodImpl(Simd.Hot)]
    private void Normal(ReadOnlySpan<Complex> symbols, Span<Complex> image)
    {
        using var scratch = Scratch.Open();
        Split table = scratch.Take(_sum.TableLength), spread = scratch.Take(_sum.TableLength);
        _sum.Tabulate(symbols, table);
        spread.Clear();
        for (int n = 0; n < _points.Length; n++)
        {
            Spread(n, CarrierSum.Read(table, _points[n].First, Weights(n)), spread);
        }

        _sum.Correlate(spread, image);
    }

    /// <summary>The transpose of reading a point from the table.</summary>
    [MethodImpl(Simd.Inline)]
    private void Spread(int point, Complex value, Split table)
    {
        ReadOnlySpan<double> weights = Weights(point);
        int first = _points[point].First;
        for (int j = 0; j < weights.Length; j++)
        {
            table[first + j] += weights[j] * value;
        }
    }

    [MethodImpl(Simd.Inline)]
    private Span<double> Weights(int point) => _weights.AsSpan(point * CarrierSum.Taps, CarrierSum.Taps);
}
