using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Capturing;

/// <summary>Sums over the samples and polarisations of fields.</summary>
internal static class Sums
{
    public static double Norm(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;

    public static double Energy(Field field, Range range) => Dot(field, field, range).Real;

    /// <summary>Σa·b*.</summary>
    public static Complex Dot(Field a, Field b, Range range)
    {
        double re = 0, im = 0;
        for (int p = 0; p < a.Grid.Polarizations; p++)
        {
            ReadOnlySpan<double> ar = a.Polarization(p).Re[range], ai = a.Polarization(p).Im[range];
            ReadOnlySpan<double> br = b.Polarization(p).Re[range], bi = b.Polarization(p).Im[range];
            for (int n = 0; n < ar.Length; n++)
            {
                re += ar[n] * br[n] + ai[n] * bi[n];
                im += ai[n] * br[n] - ar[n] * bi[n];
            }
        }

        return new(re, im);
    }
}
