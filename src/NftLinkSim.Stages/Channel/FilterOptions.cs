using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>filter</c> stage: a Gaussian, Butterworth or Bessel filter.</summary>
public sealed record FilterOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The shape of the response.</summary>
    [Description("The shape of the response.")]
    public required FilterShape Shape { get; init; }

    /// <summary>The order; by default 1 for gaussian, and 4 for the others.</summary>
    [Description("The order; by default 1 for gaussian, and 4 for the others."), Limits(Min = 1, Max = 20)]
    public int? Order { get; init; }

    /// <summary>The full width between the 3 dB points, which is twice an electrical bandwidth.</summary>
    [Description("The full width between the 3 dB points, which is twice an electrical bandwidth."), Limits(Above = 0)]
    public required Frequency Bandwidth { get; init; }

    /// <summary>The centre of the passband, as an offset from the carrier.</summary>
    [Description("The centre of the passband, as an offset from the carrier.")]
    public Frequency Center { get; init; }

    /// <summary>Whether the signal keeps the group delay that the filter has at its centre.</summary>
    [Description("Whether the signal keeps the group delay that the filter has at its centre.")]
    public bool KeepDelay { get; init; }
}
