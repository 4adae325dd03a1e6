namespace NftLinkSim.Transforms;

/// <summary>
/// The trace formula's energy where |b| (or |b/a|, when defocusing) nears 1. There ln|a|² has a dip far narrower than any feature of
/// the spectrum, so points that describe the spectrum well are too few to sum it, and more are interpolated.
/// </summary>
internal static class RadiationEnergy
{
    private const double NearOne = 0.9;
    private const double Settled = 1e-5;
    private const int MaxPoints = 1 << 19;

    /// <summary>Improves <paramref name="energy"/>, the sum over the given points, for a signal that lies around a time.</summary>
    public static double Refine(double energy, ContinuousPart part, double kappa, double centre)
    {
        if (part.Xi is not { } xi || part.IsReflection != kappa < 0)
        {
            return energy;
        }

        using var scratch = Scratch.Open();
        Split x = scratch.Take(xi.Count), y = scratch.Take(part.ValuesY.Length);
        x.Fill(part.Values);
        y.Fill(part.ValuesY);
        if (Pointwise.Peak(Magnitudes.Of(scratch, x, y)) < NearOne)
        {
            return energy;
        }

        // One agreement may be chance: two grids can straddle the dip alike.
        Pointwise.Twist(x, 0, 2 * xi.Step * centre, x);
        Pointwise.Twist(y, 0, 2 * xi.Step * centre, y);
        for (int agreements = 0; agreements < 2 && x.Length <= MaxPoints / 2;)
        {
            (x, y) = (Doubled(scratch, x), Doubled(scratch, y));
            Split values = Magnitudes.Of(scratch, x, y);
            if (!(Pointwise.Peak(values) < 1))
            {
                break;
            }

            double finer = -SumOfLogarithms(values) * xi.Step * xi.Count / (Math.PI * values.Length);
            (agreements, energy) = (Math.Abs(finer - energy) <= Settled * finer ? agreements + 1 : 0, finer);
        }

        return energy;
    }

    private static Split Doubled(Scratch scratch, Split values)
    {
        Split doubled = scratch.Take(2 * values.Length);
        if (values.Length > 0)
        {
            Interpolation.Double(values, 0, doubled);
        }

        return doubled;
    }

    /// <summary>Σ ln(1 − |x|²).</summary>
    private static unsafe double SumOfLogarithms(Split values)
    {
        using var scratch = Scratch.Open();
        Split logarithms = scratch.Take(values.Length);
        values.CopyTo(logarithms);
        Pointwise.LogPower(logarithms, 1, -1);
        double sum = 0;
        for (int n = 0; n < logarithms.Length; n++)
        {
            sum += logarithms.Re[n];
        }

        return sum;
    }
}
