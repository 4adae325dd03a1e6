using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>carrier-phase</c> step of DSP.</summary>
public sealed record CarrierPhaseOptions : StageOptions
{
    /// <summary>How the phase is found.</summary>
    [Description("How the phase is found.")]
    public CarrierPhaseMethod Method { get; init; }

    /// <summary>The symbols, of both polarisations together, over which the blind search sums.</summary>
    [Description("The symbols, of both polarisations together, over which the blind search sums."), Limits(Min = 1, Max = 1_000_000)]
    public int Window { get; init; } = 160;
}
