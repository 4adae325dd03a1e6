namespace NftLinkSim.Stages;

/// <summary>A split step as data: each move disperses u, then rotates its phase by the Kerr effect, then adds noise.</summary>
/// <param name="Moves">The moves in order.</param>
/// <param name="Amplitude">A/u at the span's end.</param>
internal sealed record StepSchedule(Integrals[] Moves, double Amplitude)
{
    /// <summary>Where the dispersion of each move ends, as a fraction of the span's length.</summary>
    public double[] Ends { get; init; } = [];
}
