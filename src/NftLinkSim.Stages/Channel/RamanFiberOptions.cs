using System.ComponentModel;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>The <c>raman-fiber</c> stage: fibre with distributed gain g(z), and white noise of density n_sp·hν·g dz.</summary>
public sealed record RamanFiberOptions : SpanOptions, INoisyOptions
{
    /// <summary>How the gain is spread along the fibre; ideal, which is evenly, by default.</summary>
    [Description("How the gain is spread along the fibre; ideal, which is evenly, by default.")]
    public RamanPump? Pump { get; init; }

    /// <summary>The on-off gain of the span; by default the fibre's loss.</summary>
    [Description("The on-off gain of the span; by default the fibre's loss."), Limits(Min = 0, Max = 1000)]
    public Decibels? Gain { get; init; }

    /// <summary>The loss at the pump's wavelength; 0.25 dB/km by default.</summary>
    [Description("The loss at the pump's wavelength; 0.25 dB/km by default."), Limits(Min = 1e-12)]
    public Attenuation? PumpLoss { get; init; }

    /// <summary>The local gain at points from the fibre's start to its end, joined by straight lines; instead of pump and gain.</summary>
    [Description("The local gain at points from the fibre's start to its end, joined by straight lines; instead of pump and gain.")]
    [Limits(Min = 0)]
    public IReadOnlyList<Attenuation>? GainProfile { get; init; }

    /// <summary>The distances of the points of gain_profile, from 0 to the length; evenly spaced by default.</summary>
    [Description("The distances of the points of gain_profile, from 0 to the length; evenly spaced by default."), Limits(Min = 0)]
    public IReadOnlyList<Length>? Positions { get; init; }

    /// <summary>The spontaneous emission factor, instead of temperature.</summary>
    [Description("The spontaneous emission factor, instead of temperature."), Limits(Min = 1, Max = 1e6)]
    public double? NSp { get; init; }

    /// <summary>The fibre's temperature, which sets n_sp for a pump 13.2 THz above the signal; 300 K by default.</summary>
    [Description("The fibre's temperature, which sets n_sp for a pump 13.2 THz above the signal; 300 K by default.")]
    [Limits(Min = 0, Max = 1e4)]
    public Temperature? Temperature { get; init; }

    /// <summary>Whether the gain adds noise.</summary>
    [Description("Whether the gain adds noise.")]
    public bool Noise { get; init; } = true;

    /// <summary>The full width of the band that holds the noise; by default the whole simulated band.</summary>
    [Description(SpontaneousEmission.BandwidthDescription), Limits(Above = 0)]
    public Frequency? NoiseBandwidth { get; init; }

    (StageOptions Options, string Change)? INoisyOptions.WithNoiseBandwidth(Frequency bandwidth) =>
        Noise && !(NoiseBandwidth?.Hertz <= bandwidth.Hertz)
            ? (this with { NoiseBandwidth = bandwidth }, $"noise_bandwidth={Text.Of(bandwidth.Gigahertz, 6)} GHz")
            : null;

    /// <inheritdoc/>
    public override IEnumerable<OptionProblem> Validate()
    {
        foreach (OptionProblem problem in base.Validate())
        {
            yield return problem;
        }

        if (Length.Meters == 0)
        {
            yield return new("length", "Distributed gain needs a length of fibre.", "Give a length above 0, or use an edfa.");
        }

        if (NSp is not null && Temperature is not null)
        {
            yield return new("temperature", "n_sp and temperature say the same thing.", "Keep one of them.");
        }

        if (GainProfile is not null && (Pump is not null || Gain is not null || PumpLoss is not null))
        {
            yield return new("gain_profile", "gain_profile sets the whole gain.", "Remove it, or remove pump, gain and pump_loss.");
        }

        if (GainProfile is null && PumpLoss is not null && Pump is null or RamanPump.Ideal)
        {
            yield return new("pump_loss", "An ideal pump has no loss.",
                "Add pump: backward, forward or bidirectional, or remove pump_loss.");
        }

        if (PumpLoss?.DecibelsPerMeter * Length.Meters > 1000)
        {
            yield return new("pump_loss", "The pump loses more than 1000 dB.", "Check the units; 0.25 dB/km is usual.");
        }

        if (GainProfile is { Count: < 2 })
        {
            yield return new("gain_profile", "A profile needs two points or more.",
                "Give the gain at both ends, such as [0.1 dB/km, 0.3 dB/km].");
        }

        if (GainProfile?.Any(gain => gain.DecibelsPerMeter * Length.Meters > 1000) == true)
        {
            yield return new("gain_profile", "Over the whole fibre, the highest gain would pass 1000 dB.",
                "Check the units; 0.2 dB/km is usual.");
        }

        if (Positions is not null && Positions.Count != GainProfile?.Count)
        {
            yield return new("positions", $"There are {Positions.Count} positions for {GainProfile?.Count ?? 0} gains.",
                "Give one for each point of gain_profile.");
        }

        if (Positions is { Count: > 0 } at && (at[0].Meters != 0 || Math.Abs(at[^1].Meters - Length.Meters) > 1e-12 * Length.Meters
            || at.Zip(at.Skip(1)).Any(pair => pair.First.Meters >= pair.Second.Meters)))
        {
            yield return new("positions", "The positions do not rise from 0 to the fibre's length.",
                "Start at 0, end at the length, and give each distance once, in order.");
        }
    }
}
