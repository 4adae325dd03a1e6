using NftLinkSim.Abstractions;

namespace NftLinkSim.Results;

/// <summary>A frame's field at one tap, in √W.</summary>
internal sealed record Snapshot(int Point, long Frame, string Tap, Length Distance, SignalGrid Grid, double[] Re, double[] Im)
{
    /// <summary>The y polarisation; empty for one polarisation.</summary>
    public double[] YRe { get; init; } = [];

    /// <inheritdoc cref="YRe"/>
    public double[] YIm { get; init; } = [];

    public long Burst(int sample) => Frame * Grid.BurstsPerFrame + sample / Grid.SamplesPerBurst;

    /// <summary>A sample's time, from the centre of the point's first burst.</summary>
    public Duration Time(int sample) =>
        new(((Frame * Grid.SamplesPerFrame + sample + 0.5) * Grid.Step - Grid.Window / 2) * Grid.TimeScale.Seconds);
}

/// <summary>A row of waveforms.parquet.</summary>
internal readonly record struct WaveformRow(Snapshot Snapshot, int Sample);
