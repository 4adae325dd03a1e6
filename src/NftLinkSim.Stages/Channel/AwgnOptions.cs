using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>awgn</c> stage: white Gaussian noise over the whole simulated band, set by one of snr, osnr, eb_n0 and power.</summary>
public sealed record AwgnOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The signal's power over that of the noise within bandwidth.</summary>
    [Description("The signal's power over that of the noise within bandwidth."), Limits(Min = -100, Max = 300)]
    public Decibels? Snr { get; init; }

    /// <summary>The signal's power over that of the noise within 0.1 nm, counted in both polarisations.</summary>
    [Description("The signal's power over that of the noise within 0.1 nm, counted in both polarisations."), Limits(Min = -100, Max = 300)]
    public Decibels? Osnr { get; init; }

    /// <summary>The energy of a bit over the noise's density.</summary>
    [Description("The energy of a bit over the noise's density."), Limits(Min = -100, Max = 300)]
    public Decibels? EbN0 { get; init; }

    /// <summary>The noise's power within bandwidth.</summary>
    [Description("The noise's power within bandwidth."), Limits(Min = 0, Max = 1e6)]
    public Power? Power { get; init; }

    /// <summary>The full width that snr or power refers to. snr needs it; for power it is the sample rate by default.</summary>
    [Description("The full width that snr or power refers to. snr needs it; for power it is the sample rate by default."), Limits(Min = 1)]
    public Frequency? Bandwidth { get; init; }

    /// <summary>The signal's mean power at this stage; by default that of the pilot frame, with any noise that it holds.</summary>
    [Description("The signal's mean power at this stage; by default that of the pilot frame, with any noise that it holds.")]
    [Limits(Above = 0, Max = 1e6)]
    public Power? SignalPower { get; init; }

    // White noise from every transmitter would pile up in the neighbours' bands.
    bool ITransceiverOptions.FitsTransmitter => false;

    /// <inheritdoc/>
    public override IEnumerable<OptionProblem> Validate()
    {
        if (new object?[] { Snr, Osnr, EbN0, Power }.Count(value => value is not null) != 1)
        {
            yield return new("", "Exactly one of snr, osnr, eb_n0 and power must set the noise.", "Give one, such as osnr: 20 dB.");
        }

        if (Snr is not null && Bandwidth is null)
        {
            yield return new("bandwidth", "The SNR has no bandwidth.",
                "Add one, such as bandwidth: 32 GHz; the symbol rate makes snr Es/N0.");
        }

        if (Bandwidth is not null && (Osnr ?? EbN0) is not null)
        {
            yield return new("bandwidth", "osnr and eb_n0 take no bandwidth.", "Remove it, or use snr.");
        }

        if (Power is not null && SignalPower is not null)
        {
            yield return new("signal_power", "A noise of given power does not depend on the signal.", "Remove signal_power, or use snr.");
        }
    }
}
