using System.Numerics;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Finds the peak of a sum of Fourier series between the points that an FFT gives.</summary>
internal static class Peak
{
    public static double[] Powers(IEnumerable<Complex[]> series) => series
        .Select(values => Array.ConvertAll(values, Complexes.Norm))
        .Aggregate((sums, powers) => [.. sums.Zip(powers, (sum, power) => sum + power)]);

    /// <summary>Climbs Σ|Σₙ cₙ·e^(2πi·rateₙ·x)|² from a point within half a spacing of its top, by ever narrower parabolas.</summary>
    public static (double At, double Power) Refine(Complex[][] series, double[] rates, double start, double spacing)
    {
        double Power(double x)
        {
            var sums = new Complex[series.Length];
            for (int n = 0; n < rates.Length; n++)
            {
                var turn = Complex.FromPolarCoordinates(1, Math.Tau * rates[n] * x);
                for (int k = 0; k < sums.Length; k++)
                {
                    sums[k] += series[k][n] * turn;
                }
            }

            return sums.Sum(Complexes.Norm);
        }

        (double at, double power) = (start, Power(start));
        foreach (double step in (double[])[spacing / 2, spacing / 10])
        {
            double before = Power(at - step), after = Power(at + step), curvature = 2 * power - before - after;
            at += step * (curvature > 0 ? Math.Clamp((after - before) / (2 * curvature), -1, 1) : after.CompareTo(before));
            power = Power(at);
        }

        return (at, power);
    }
}
