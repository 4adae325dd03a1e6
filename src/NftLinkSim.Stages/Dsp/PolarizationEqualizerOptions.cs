using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>polarization-equalizer</c> step of DSP.</summary>
public sealed record PolarizationEqualizerOptions : StageOptions
{
    /// <summary>The most taps that are fitted, half the inverse of the signal's bandwidth apart; 1 undoes a rotation alone.</summary>
    [Description("The most taps that are fitted, half the inverse of the signal's bandwidth apart; 1 undoes a rotation alone.")]
    [Limits(Min = 1, Max = 255)]
    public int Taps { get; init; } = 15;
}
