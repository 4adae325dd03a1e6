using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// u(x) = Σsₖ·W(x − k) for K carriers in O(K log K), with x in spacings from the first carrier. One convolution gives a table of u at
/// a whole number of points to a spacing, and Lagrange interpolation reads it anywhere.
/// </summary>
internal sealed unsafe class CarrierSum
{
    /// <summary>The points of the table that one value is read from.</summary>
    public const int Taps = 12;

    // With a table this many times finer than u needs, the interpolation errs by about 1e-6.
    private const int Oversampling = 4;

    // 1/Π(j − m), over all m ≠ j.
    private static readonly double[] s_lagrange = [.. Enumerable.Range(0, Taps).Select(j =>
        1 / Enumerable.Range(0, Taps).Where(m => m != j).Aggregate(1.0, (product, m) => product * (j - m)))];

    private readonly Func<double, double> _shape;
    private readonly Convolution _convolution;
    private readonly int _stride;
    private readonly int _origin;

    /// <param name="carriers">K.</param>
    /// <param name="shape">W, which is real and even.</param>
    /// <param name="spread">The length of the pulse behind W, as a multiple of that of a sinc carrier.</param>
    /// <param name="margin">How many spacings beyond the outermost carriers u is needed.</param>
    public CarrierSum(int carriers, Func<double, double> shape, double spread, double margin)
    {
        (Carriers, _shape, _stride) = (carriers, shape, 2 * (int)Math.Ceiling(Oversampling * spread / 2));
        _origin = (int)Math.Ceiling(margin * _stride) + Taps;
        TableLength = 2 * _origin + (carriers - 1) * _stride + 1;
        _convolution = new Convolution(TableLength, n => shape((double)n / _stride));
    }

    public int Carriers { get; }

    public int TableLength { get; }

    /// <summary>u at the place that <see cref="Locate"/> found.</summary>
    [MethodImpl(Simd.Inline)]
    public static Complex Read(Split table, int first, ReadOnlySpan<double> weights)
    {
        Complex sum = 0;
        for (int j = 0; j < Taps; j++)
        {
            sum += weights[j] * table[first + j];
        }

        return sum;
    }

    /// <summary>Writes the weights that give u(x), and returns the first point of the table that they belong to.</summary>
    [MethodImpl(Simd.Hot)]
    public int Locate(double x, Span<double> weights)
    {
        double place = _origin + x * _stride, below = 1, above = 1;
        int first = (int)place - Taps / 2 + 1;
        for (int j = 0; j < Taps; j++)
        {
            weights[j] = s_lagrange[j] * below;
            below *= place - first - j;
        }

        for (int j = Taps - 1; j >= 0; j--)
        {
            weights[j] *= above;
            above *= place - first - j;
        }

        return first;
    }

    public void Tabulate(ReadOnlySpan<Complex> symbols, Split table) => Tabulate(symbols, table, _convolution);

    /// <summary>The transpose of tabulating: the product of the table with each carrier. The table is overwritten.</summary>
    [MethodImpl(Simd.Hot)]
    public void Correlate(Split table, Span<Complex> products)
    {
        _convolution.Apply(table);
        for (int k = 0; k < Carriers; k++)
        {
            products[k] = table[_origin + k * _stride];
        }
    }

    /// <summary>max Σ|W(x − k)|.</summary>
    public double WorstPeak()
    {
        using var scratch = Scratch.Open();
        Split table = scratch.Take(TableLength);
        var magnitudes = new Convolution(TableLength, n => Math.Abs(_shape((double)n / _stride)));
        Tabulate([.. Enumerable.Repeat(Complex.One, Carriers)], table, magnitudes);
        return Pointwise.Peak(table);
    }

    [MethodImpl(Simd.Hot)]
    private void Tabulate(ReadOnlySpan<Complex> symbols, Split table, Convolution shape)
    {
        table.Clear();
        for (int k = 0; k < Carriers; k++)
        {
            table[_origin + k * _stride] = symbols[k];
        }

        shape.Apply(table);
    }
}
