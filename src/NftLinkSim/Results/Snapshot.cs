using NftLinkSim.Abstractions;

namespace NftLinkSim.Results;

/// <summary>The first frame's field at one tap, in √W.</summary>
internal sealed record Snapshot(int Point, string Tap, Length Distance, SignalGrid Grid, double[] Re, double[] Im)
{
    /// <summary>A sample's time, from the centre of the first burst.</summary>
    public Duration Time(int sample) => new(((sample + 0.5) * Grid.Step - Grid.Window / 2) * Grid.TimeScale.Seconds);
}

/// <summary>A row of waveforms.parquet.</summary>
internal readonly record struct WaveformRow(Snapshot Snapshot, int Sample);
