namespace NftLinkSim.Stages;

/// <summary>A distributed gain of power along a span.</summary>
/// <param name="Local">g(z), in 1/m.</param>
/// <param name="Total">∫g dz from 0 to z.</param>
/// <param name="Knots">The rising distances between which g is smooth.</param>
/// <param name="Rate">The fastest rate, in 1/m, at which g or the gain that it gives changes by a factor of e.</param>
internal sealed record GainCurve(Func<double, double> Local, Func<double, double> Total, double[] Knots, double Rate)
{
    public static GainCurve Uniform(double gain) => new(_ => gain, z => gain * z, [], gain);

    /// <summary>Undepleted pumps that decay as e^(−loss·z) from the two ends, and give ∫g dz = forward + backward.</summary>
    public static GainCurve Pumped(double length, double loss, double forward, double backward)
    {
        double Reach(double z) => 2 * Math.Exp(-loss * z / 2) * Math.Sinh(loss * z / 2) / loss;
        (double first, double last) = (forward / Reach(length), backward / Reach(length));
        return new(
            z => first * Math.Exp(-loss * z) + last * Math.Exp(-loss * (length - z)),
            z => (first + last * Math.Exp(-loss * (length - z))) * Reach(z),
            [],
            loss + first + last);
    }

    /// <summary>Straight lines through the gains at rising distances.</summary>
    public static GainCurve Through(double[] knots, double[] gains)
    {
        double[] totals = new double[knots.Length];
        for (int k = 1; k < knots.Length; k++)
        {
            totals[k] = totals[k - 1] + (gains[k - 1] + gains[k]) / 2 * (knots[k] - knots[k - 1]);
        }

        (double Local, double Total) At(double z)
        {
            int found = Array.BinarySearch(knots, z), k = Math.Clamp(found < 0 ? ~found - 1 : found, 0, knots.Length - 2);
            double gain = double.Lerp(gains[k], gains[k + 1], Math.Clamp((z - knots[k]) / (knots[k + 1] - knots[k]), 0, 1));
            return (gain, totals[k] + (gains[k] + gain) / 2 * (z - knots[k]));
        }

        return new(z => At(z).Local, z => At(z).Total, knots, gains.Max());
    }
}
