using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// The discrete-time forward transform of Wahls and Poor (ISIT 2015, section II-B): a and b as polynomials in z⁻¹ = e^(2iλh), in
/// O(D log²D), with |Q| = tan(h|q|). It undoes <see cref="WahlsPoorInverse"/> to rounding at any D, so it cannot tell how near that comes
/// to the continuous problem, which is the one that a fibre sees. <see cref="ForwardNft"/> can.
/// </summary>
public sealed class DiscreteTimeScattering
{
    private readonly TimeGrid _grid;
    private readonly SplitArray _a;
    private readonly SplitArray _b;

    /// <summary>Transforms the samples of a focusing signal.</summary>
    public DiscreteTimeScattering(TimeGrid grid, ReadOnlySpan<Complex> samples)
    {
        ArgumentNullException.ThrowIfNull(grid);
        Guard.Length(samples.Length, grid.Count, nameof(samples));
        Guard.Finite(samples);
        using var scratch = Scratch.Open();
        var kicks = KickTrain.AtMidpoints(scratch, grid, samples, kappa: 1);
        Section section = kicks.ToPolynomials(scratch);
        (_grid, _a, _b) = (grid, new SplitArray(grid.Count), new SplitArray(grid.Count));
        section.A.Slice(0, grid.Count).CopyTo(_a.View);
        section.B.Slice(0, grid.Count).CopyTo(_b.View);
    }

    /// <summary>
    /// a, da/dλ and b at any λ, in O(D). b is referred to t = 0, half sample included; b/(da/dλ) at a root is its residue.
    /// </summary>
    public (Complex A, Complex Slope, Complex B) At(Complex lambda)
    {
        (Complex a, Complex slope) = Polynomial.At(_a.View, lambda, _grid.Step);
        Complex b = Polynomial.At(_b.View, lambda, _grid.Step).Value;
        return (a, slope, b * Complex.Exp(new Complex(0, -2 * _grid[_grid.Count - 1]) * lambda));
    }
}
