namespace NftLinkSim.Stages;

/// <summary>A split step as data: each move disperses u, then turns it by the Kerr effect, then adds noise.</summary>
/// <param name="Moves">The moves in order.</param>
/// <param name="Amplitude">A/u at the span's end.</param>
internal sealed record StepSchedule(Integrals[] Moves, double Amplitude)
{
    /// <summary>
    /// Steps of equal length and second order. The Kerr effect and the noise of a step act halfway through its dispersion, and
    /// neighbouring halves are merged.
    /// </summary>
    public static StepSchedule Symmetric(SpanProfile span, int steps)
    {
        var moves = new Integrals[steps + 1];
        double length = span.Length / steps;
        Integrals before = default;
        for (int index = 0; index <= steps; index++)
        {
            Integrals step = index < steps ? span.Over(index * length, length) : default;
            moves[index] = step with { Second = (before.Second + step.Second) / 2, Third = (before.Third + step.Third) / 2 };
            before = step;
        }

        return new StepSchedule(moves, Math.Exp(span.LogGain(span.Length) / 2) * Math.Sqrt(span.Fiber.Gain.Ratio));
    }
}
