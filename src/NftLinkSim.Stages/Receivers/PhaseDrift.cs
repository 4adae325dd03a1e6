namespace NftLinkSim.Stages;

/// <summary>
/// A model of the phase in a frame: it begins near <paramref name="Start"/>, and each step adds <paramref name="Slope"/> and a random
/// increment. Variances are in units of that of a measurement of weight 1.
/// </summary>
/// <param name="Start">The mean phase of the first step.</param>
/// <param name="StartVariance">The variance of that phase.</param>
/// <param name="Slope">The mean increment, which a frequency offset gives.</param>
/// <param name="Variance">The variance of an increment, which a linewidth gives. It is 0 for a phase that does not drift.</param>
internal sealed record PhaseDrift(double Start, double StartVariance, double Slope, double Variance)
{
    // Twice the log-likelihood ratio that counts as evidence. Chance gives it about once in 10 000 runs.
    private const double Evidence = 18;

    public PhaseEstimate First => new(Start, 1 / StartVariance);

    /// <summary>The most likely model of the phases measured in some frames; null if they show neither a drift nor an offset.</summary>
    /// <param name="frames">The phases of each frame's steps.</param>
    /// <param name="noise">The variance of a measurement of weight 1, if it is known. A few phases cannot tell noise from drift.</param>
    public static PhaseDrift? Fit(PhaseEstimate[][] frames, double? noise = null)
    {
        var none = new PhaseDrift(0, 0, 0, 0);
        PhaseDrift constant = none with { Start = Mean(frames.SelectMany(frame => frame)) };
        double start = Mean(frames.Select(frame => frame[0]));
        double slope = Mean(frames.SelectMany(frame => frame.Zip(
            frame.Skip(1), (a, b) => new PhaseEstimate(b.Phase - a.Phase, Math.Min(a.Weight, b.Weight)))));

        // The first step lies half a step after the start of the frame.
        PhaseDrift drifting = Enumerable.Range(-20, 41).Select(power => Math.Pow(2, power))
            .Select(variance => new PhaseDrift(start, variance / 2 + 1.0 / frames.Length, slope, variance))
            .MinBy(model => model.Misfit(frames, noise))!;
        return frames[0].Length > 1 && drifting.Misfit(frames, noise) < constant.Misfit(frames, noise) - Evidence ? drifting
            : constant.Misfit(frames, noise) < none.Misfit(frames, noise) - Evidence ? constant
            : null;
    }

    /// <summary>What an estimate says of the next step (direction 1) or of the step before (−1).</summary>
    public PhaseEstimate Predict(PhaseEstimate estimate, int direction) =>
        new(estimate.Phase + direction * Slope, 1 / (1 / estimate.Weight + Variance));

    private static double Mean(IEnumerable<PhaseEstimate> phases) =>
        Math.Atan2(phases.Sum(one => one.Weight * Math.Sin(one.Phase)), phases.Sum(one => one.Weight * Math.Cos(one.Phase)));

    // −2·ln(likelihood) from the innovations of a Kalman filter, at the known noise variance, or else the one that makes it least.
    private double Misfit(PhaseEstimate[][] frames, double? noise)
    {
        double squares = 0, logarithms = 0, count = 0;
        foreach (PhaseEstimate[] frame in frames)
        {
            PhaseEstimate expected = First;
            foreach (PhaseEstimate measured in frame)
            {
                if (measured.Weight > 0)
                {
                    double variance = 1 / expected.Weight + 1 / measured.Weight;
                    squares += Math.Pow(Math.IEEERemainder(measured.Phase - expected.Phase, Math.Tau), 2) / variance;
                    (logarithms, count) = (logarithms + Math.Log(variance), count + 1);
                }

                expected = Predict(expected.With(measured), 1);
            }
        }

        return (squares / noise ?? count * Math.Log(squares + 1e-300)) + logarithms;
    }
}
