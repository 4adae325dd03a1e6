using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>Uniform fibre with a distributed gain g(z), which emits noise of density emission·g dz; the emission n_sp·hν is in J.</summary>
internal sealed class AmplifiedProfile(ChannelSection fiber, GainCurve gain, double emission) : SpanProfile(fiber)
{
    // The most that ln P may stray from a straight line within a section: 0.01 dB.
    private const double Sag = 2.3e-3;
    private const int MaxSections = 1024;

    // Gauss–Legendre with 8 points: exact to rounding while the integrand changes by less than a factor of e.
    private static readonly (double Node, double Weight)[] s_rule =
    [
        (0.1834346424956498, 0.3626837833783620), (0.5255324099163290, 0.3137066458778873),
        (0.7966664774136267, 0.2223810344533745), (0.9602898564975363, 0.1012285362903763),
    ];

    public override double LogGain(double z) => gain.Total(z) - Fiber.Loss.Alpha * z;

    public override Integrals Over(double start, double length)
    {
        (double power, double noise, double end) = (0, 0, start + length);
        int found = Array.BinarySearch(gain.Knots, start), knot = found < 0 ? ~found : found + 1;
        for (double from = start; from < end; knot++)
        {
            double to = knot < gain.Knots.Length ? Math.Min(end, gain.Knots[knot]) : end;
            int panels = 1 + (int)((to - from) * (gain.Rate + Fiber.Loss.Alpha));
            double half = (to - from) / panels / 2;
            for (int panel = 0; panel < panels; panel++)
            {
                foreach ((double node, double weight) in s_rule)
                {
                    for (int side = -1; side <= 1; side += 2)
                    {
                        double z = from + half * (2 * panel + 1 + side * node), level = Math.Exp(LogGain(z));
                        power += half * weight * level;
                        noise += half * weight * gain.Local(z) / level;
                    }
                }
            }

            from = to;
        }

        return new(
            Fiber.Beta2.SecondsSquaredPerMeter * length, Fiber.Beta3.SecondsCubedPerMeter * length,
            Fiber.Gamma.PerWattMeter * power, emission * noise);
    }

    /// <summary>Equal sections with their mean net loss, and γ corrected for the sag of the power within each.</summary>
    public override ChannelSection[] Describe()
    {
        int count = 1;
        while (count < MaxSections && Sags(Length / count, count))
        {
            count += 1 + count / 4;
        }

        double length = Length / count;
        return [.. Enumerable.Range(0, count).Select(index =>
        {
            (double start, double end) = (LogGain(index * length), LogGain((index + 1) * length));
            ChannelSection section = Fiber with { Length = new(length), Loss = Attenuation.FromAlpha((start - end) / length) };
            return section with { Gamma = new(Over(index * length, length).Kerr / Math.Exp(start) / section.EffectiveLength.Meters) };
        })];
    }

    private bool Sags(double length, int count) =>
        Enumerable.Range(0, 4 * count).Select(quarter => quarter * length / 4).Concat(gain.Knots).Any(z =>
        {
            double start = Math.Min(Math.Floor(z / length), count - 1) * length;
            return Math.Abs(LogGain(z) - double.Lerp(LogGain(start), LogGain(start + length), (z - start) / length)) > Sag;
        });
}
