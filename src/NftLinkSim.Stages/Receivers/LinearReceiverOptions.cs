using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>linear</c> receiver: compensation, then a matched filter.</summary>
public sealed record LinearReceiverOptions : StageOptions
{
    /// <summary>What is undone of the fibre.</summary>
    [Description("What is undone of the fibre.")]
    public Compensation Compensation { get; init; }

    /// <summary>The longest step of back-propagation.</summary>
    [Description("The longest step of back-propagation."), Limits(Min = 1)]
    public Length Step { get; init; } = Length.FromKilometers(2);

    /// <summary>Extra bursts from which to learn the common gain and phase, such as the mean Kerr phase; 0 for none.</summary>
    [Description("Extra bursts from which to learn the common gain and phase, such as the mean Kerr phase; 0 for none.")]
    [Limits(Min = 0, Max = 16_384)]
    public int TrainingBursts { get; init; } = 16;

    /// <summary>Whether to follow a drifting phase from burst to burst, by the decisions.</summary>
    [Description("Whether to follow a drifting phase from burst to burst, by the decisions.")]
    public bool TrackPhase { get; init; }
}
