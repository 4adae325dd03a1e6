using MathNet.Numerics;

namespace NftLinkSim.Transforms.Tests;

/// <summary>Signals whose spectra are known in closed form, in the conventions of docs/conventions.md.</summary>
internal static class ExactSignals
{
    /// <summary>q = −2η·(conj b/|b|)·e^(−2iξt)·sech(2ηt − ln|b|), for λ = ξ + iη.</summary>
    public static Complex[] Soliton(TimeGrid grid, Complex lambda, Complex b) => Sample(grid, t =>
        Complex.FromPolarCoordinates(-2 * lambda.Imaginary, -b.Phase - 2 * lambda.Real * t)
        / Math.Cosh(2 * lambda.Imaginary * t - Math.Log(b.Magnitude)));

    public static Complex[] Sample(TimeGrid grid, Func<double, Complex> q) => [.. Enumerable.Range(0, grid.Count).Select(n => q(grid[n]))];

    /// <summary>q = A·sech t·e^(−2i·Shift·t) (Satsuma and Yajima, 1974).</summary>
    public sealed record Sech(double Amplitude, double Shift = 0)
    {
        public Complex[] Eigenvalues =>
            [.. Enumerable.Range(1, (int)Math.Ceiling(Amplitude - 0.5)).Select(k => new Complex(Shift, Amplitude + 0.5 - k))];

        public Complex[] NormingConstants => [.. Eigenvalues.Select((_, k) => k % 2 == 0 ? -Complex.One : Complex.One)];

        public Complex[] Samples(TimeGrid grid) =>
            Sample(grid, t => Complex.FromPolarCoordinates(Amplitude / Math.Cosh(t), -2 * Shift * t));

        public Complex A(Complex lambda)
        {
            Complex s = 0.5 - Complex.ImaginaryOne * (lambda - Shift);
            return Complex.Exp(2 * LogGamma(s) - LogGamma(s + Amplitude) - LogGamma(s - Amplitude));
        }

        public Complex B(double xi) => -double.SinPi(Amplitude) * Trig.Sech(Math.PI * (xi - Shift));

        /// <summary>Stirling's series, after Γ(s) = Γ(s + 1)/s has moved s to where it is exact to rounding.</summary>
        private static Complex LogGamma(Complex s)
        {
            Complex sum = 0;
            for (; s.Real < 30; s += 1)
            {
                sum -= Complex.Log(s);
            }

            Complex r = 1 / (s * s), series = (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r / 1680))) / s;
            return sum + (s - 0.5) * Complex.Log(s) - s + Math.Log(Math.Tau) / 2 + series;
        }
    }
}
