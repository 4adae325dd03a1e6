using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim;

/// <summary>Which rows are stored besides the points. The metrics are the same either way.</summary>
public sealed record OutputOptions
{
    /// <summary>Whether every symbol is stored.</summary>
    [Description("Whether every symbol is stored.")]
    public bool Symbols { get; init; } = true;

    /// <summary>Whether every burst's nonlinear spectrum is stored.</summary>
    [Description("Whether every burst's nonlinear spectrum is stored.")]
    public bool Spectra { get; init; } = true;

    /// <summary>The number of frames of each point whose waveforms are stored.</summary>
    [Description("The number of frames of each point whose waveforms are stored."), Limits(Min = 0, Max = 1e12)]
    public long WaveformFrames { get; init; } = 1;
}
