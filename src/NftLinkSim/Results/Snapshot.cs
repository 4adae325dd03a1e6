using NftLinkSim.Abstractions;

namespace NftLinkSim.Results;

/// <summary>A frame's field at one tap, or a part of it, in √W.</summary>
internal sealed record Snapshot(int Point, long Frame, string Tap, Length Distance, SignalGrid Grid, double[] Re, double[] Im)
{
    /// <summary>The y polarisation; empty for one polarisation.</summary>
    public double[] YRe { get; init; } = [];

    /// <inheritdoc cref="YRe"/>
    public double[] YIm { get; init; } = [];

    /// <summary>The index in the frame of the first sample that is kept.</summary>
    public int First { get; init; }

    /// <summary>One in so many samples is kept.</summary>
    public int Stride { get; init; } = 1;

    public long Burst(int sample) => Frame * Grid.BurstsPerFrame + (First + sample * Stride) / Grid.SamplesPerBurst;

    /// <summary>A sample's time, from the centre of the point's first burst.</summary>
    public Duration Time(int sample) =>
        new(((Frame * Grid.SamplesPerFrame + First + sample * Stride + 0.5) * Grid.Step - Grid.Window / 2) * Grid.TimeScale.Seconds);
}

/// <summary>A row of waveforms.parquet.</summary>
internal readonly record struct WaveformRow(Snapshot Snapshot, int Sample);
