namespace NftLinkSim.Transforms.Tests;

/// <summary>The discrete scattering problem, one sample at a time, in O(D²).</summary>
internal static class SlowScattering
{
    /// <summary>(a, b) ← (a + Qwb, wb − κ·conj(Q)·a)/√(1 + κ|Q|²).</summary>
    public static (Complex[] A, Complex[] B) Build(Complex[] kicks, double kappa)
    {
        Complex[] a = new Complex[kicks.Length], b = new Complex[kicks.Length];
        a[0] = 1;
        foreach (Complex q in kicks)
        {
            double norm = Math.Sqrt(1 + kappa * q.Magnitude * q.Magnitude);
            for (int n = a.Length - 1; n >= 0; n--)
            {
                Complex shifted = n > 0 ? b[n - 1] : 0;
                (a[n], b[n]) = ((a[n] + q * shifted) / norm, (shifted - kappa * Complex.Conjugate(q) * a[n]) / norm);
            }
        }

        return (a, b);
    }

    public static Complex At(Complex[] coefficients, Complex w) => Enumerable.Reverse(coefficients).Aggregate((sum, c) => sum * w + c);
}
