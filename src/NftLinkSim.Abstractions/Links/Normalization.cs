namespace NftLinkSim.Abstractions;

/// <summary>
/// Converts between the physical field A and the normalised q of i·q_x + q_tt + 2κ|q|²q = 0, by the path average of a link:
/// t = T/T₀, x = −∫β₂dz/(2T₀²), q = A/√P₀, P₀ = |∫β₂dz| / (T₀²·∫γ·P(z)/P(0) dz).
/// For equal spans with lumped gain this is P₀ = |β₂|/(γ_eff·T₀²) with γ_eff = γ(1 − e^(−αL))/(αL).
/// </summary>
public sealed class Normalization
{
    private const double NominalWatts = 1e-3;

    /// <summary>Derives the normalisation of a link.</summary>
    public Normalization(Link link, Duration timeScale)
    {
        ArgumentNullException.ThrowIfNull(link);
        double squared = timeScale.Seconds * timeScale.Seconds;
        double gross = link.Sections.Sum(section => Math.Abs(section.Beta2.SecondsSquaredPerMeter) * section.Length.Meters);
        double dispersion = Math.Abs(link.AccumulatedDispersion) > 1e-12 * gross ? link.AccumulatedDispersion : 0;
        TimeScale = timeScale;
        Distance = dispersion == 0 ? 0 : -dispersion / (2 * squared);
        IsNominal = dispersion == 0 || link.AccumulatedNonlinearity == 0;
        PowerScale = new Power(IsNominal ? NominalWatts : Math.Abs(dispersion) / (squared * link.AccumulatedNonlinearity));
        ReceivedAmplitude = LaunchAmplitude * Math.Sqrt(link.NetGain.Ratio);
    }

    /// <summary>T₀.</summary>
    public Duration TimeScale { get; }

    /// <summary>P₀, at launch.</summary>
    public Power PowerScale { get; }

    /// <summary>Whether the link lacks net dispersion or nonlinearity, as back to back does. P₀ is then 1 mW by convention.</summary>
    public bool IsNominal { get; }

    /// <summary>x at the receiver, so that b(λ) has rotated by e^(4iλ²x). It is negative for normal dispersion.</summary>
    public double Distance { get; }

    /// <summary>Whether κ = +1: the dispersion is not normal.</summary>
    public bool IsFocusing => Distance >= 0;

    /// <summary>A/q at launch, in √W.</summary>
    public double LaunchAmplitude => Math.Sqrt(PowerScale.Watts);

    /// <summary>A/q at the receiver, in √W, after the link's net gain.</summary>
    public double ReceivedAmplitude { get; }
}
