namespace NftLinkSim.Abstractions;

/// <summary>
/// How a frame is sampled: bursts side by side on one periodic grid. A burst spans ±<see cref="Window"/>/2 in its own normalised
/// time, and is sampled at the midpoints tₙ = (n + ½)·<see cref="Step"/> − <see cref="Window"/>/2.
/// </summary>
public sealed record SignalGrid
{
    /// <summary>T₀, the unit of normalised time.</summary>
    public required Duration TimeScale { get; init; }

    /// <summary>A burst's length, in T₀.</summary>
    public required double Window { get; init; }

    /// <summary>The number of samples in a burst.</summary>
    public required int SamplesPerBurst { get; init; }

    /// <summary>The number of bursts in a frame.</summary>
    public required int BurstsPerFrame { get; init; }

    /// <summary>The carrier's wavelength in vacuum.</summary>
    public required Length Wavelength { get; init; }

    /// <summary>The number of polarisations: 1 for x alone, or 2 for x and y.</summary>
    public int Polarizations { get; init; } = 1;

    /// <summary>On the wide grid of WDM, the number of channels. Their carriers lie <see cref="ChannelSpacing"/> apart around 0.</summary>
    internal int Channels { get; init; } = 1;

    internal Frequency ChannelSpacing { get; init; }

    /// <summary>The number of samples in a frame, in each polarisation.</summary>
    public int SamplesPerFrame => SamplesPerBurst * BurstsPerFrame;

    /// <summary>The time between samples, in T₀.</summary>
    public double Step => Window / SamplesPerBurst;

    /// <summary>The time between samples.</summary>
    public Duration SampleInterval => new(Step * TimeScale.Seconds);

    /// <summary>The sample rate, which is also the simulated bandwidth.</summary>
    public Frequency SampleRate => new(1 / SampleInterval.Seconds);

    /// <summary>A burst's length.</summary>
    public Duration BurstDuration => new(Window * TimeScale.Seconds);

    /// <summary>The carrier's frequency.</summary>
    public Frequency CarrierFrequency => new(PhysicalConstants.SpeedOfLight / Wavelength.Meters);

    /// <summary>The distance of a frequency from the nearest channel's carrier, in Hz.</summary>
    internal double FromCarrier(Frequency frequency)
    {
        double half = (Channels - 1) / 2.0;
        double nearest = Channels == 1 ? 0 : Math.Clamp(Math.Round(frequency.Hertz / ChannelSpacing.Hertz + half), 0, Channels - 1) - half;
        return frequency.Hertz - nearest * ChannelSpacing.Hertz;
    }
}
