using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Spectral factorisation by the cepstrum: the polynomial f in w with no root inside the unit circle, f(0) > 0, and
/// |f|² = offset + gain·|p|² on the circle. ln f is the causal part of ln|f|².
/// </summary>
internal static unsafe class SpectralFactor
{
    // The roots of a truncated low-pass lie on the circle, next to the D-th roots of unity. The trapezoid rule for ln|p| then errs by
    // ln|2·sin(πs)| on a grid displaced by s of its step, which vanishes at s = 1/6.
    private const double Displacement = 1.0 / 6;

    /// <param name="p">The coefficients of p.</param>
    /// <param name="offset">The constant in |f|².</param>
    /// <param name="gain">The factor of |p|².</param>
    /// <param name="oversampling">How many times finer than p's own grid the logarithm is sampled.</param>
    /// <param name="factor">Receives as many coefficients of f.</param>
    /// <param name="y">The second component of a vector p, whose norm then stands for |p|; empty for a scalar.</param>
    public static void Find(Split p, double offset, double gain, int oversampling, Split factor, Split y = default)
    {
        using var scratch = Scratch.Open();
        Split cepstrum = scratch.Take(p.Length);
        Map(p, oversampling, values => Pointwise.LogPower(values, offset, gain), cepstrum, y);
        cepstrum[0] = cepstrum.Re[0] / 2;
        if (IsReal(p) && IsReal(y))
        {
            // A real p has a real cepstrum: the imaginary part is only the error of the displaced grid.
            new Span<double>(cepstrum.Im, p.Length).Clear();
        }

        Map(cepstrum, oversampling, Exponentiate, factor);
    }

    /// <summary>x → eˣ, in place.</summary>
    public static void Exponentiate(Split values) => Simd.For(values.Length, new Exponential(values));

    /// <summary>max |p| on the circle.</summary>
    public static double Peak(Split p, int oversampling, Split y = default)
    {
        double peak = 0;
        Map(p, oversampling, values => peak = Math.Max(peak, Pointwise.Peak(values)), default, y);
        return peak;
    }

    private static bool IsReal(Split p) => !new ReadOnlySpan<double>(p.Im, p.Length).ContainsAnyExcept(0);

    /// <summary>
    /// The lowest coefficients of a function of p's values on the circle. The fine grid is taken as several coarse ones, each turned
    /// a little, so that the memory does not grow with the oversampling. With a second component y, the function is given the norms.
    /// </summary>
    private static void Map(Split p, int oversampling, Action<Split> function, Split result, Split y = default)
    {
        using var scratch = Scratch.Open();
        Split values = scratch.Take(BinaryFft.LengthFor(p.Length)), valuesY = y.Length > 0 ? scratch.Take(values.Length) : default;
        double points = (double)oversampling * values.Length;
        result.Clear();
        for (int grid = 0; grid < oversampling; grid++)
        {
            double turn = Math.Tau * (grid + Displacement) / points;
            Evaluate(p, turn, values);
            if (y.Length > 0)
            {
                Evaluate(y, turn, valuesY);
                Magnitudes.Write(values, valuesY, values);
            }

            function(values);
            if (result.Length > 0)
            {
                BinaryFft.Inverse(values);
                Pointwise.Twist(values, 0, -turn, values);
                Pointwise.ScaleAdd(values, 1 / points, result, result);
            }
        }
    }

    private static void Evaluate(Split p, double turn, Split values)
    {
        Pointwise.Twist(p, 0, turn, values.Slice(0, p.Length));
        values.Slice(p.Length).Clear();
        BinaryFft.Forward(values);
    }

    /// <summary>x → eˣ.</summary>
    private readonly struct Exponential(Split values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            for (nint n = start; n < end; n += T.Count)
            {
                ComplexLanes<T> exponent = values.Load<T>(n);
                values.Store(n, ComplexLanes<T>.Cis(exponent.Im) * T.Exp(exponent.Re));
            }
        }
    }
}
