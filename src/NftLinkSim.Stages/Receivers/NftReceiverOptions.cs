using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>nft</c> receiver: measures each burst's nonlinear spectrum and undoes the fibre.</summary>
public sealed record NftReceiverOptions : StageOptions
{
    /// <summary>Extra bursts from which to learn the correction of the norming constants, or each carrier's gain; 0 for none.</summary>
    [Description("Extra bursts from which to learn the correction of the norming constants, or each carrier's gain; 0 for none.")]
    [Limits(Min = 0, Max = 16_384)]
    public int TrainingBursts { get; init; }

    /// <summary>The eigenvalue with which the fibre is undone on a norming constant. Training finds the better one itself.</summary>
    [Description("The eigenvalue with which the fibre is undone on a norming constant. Training finds the better one itself.")]
    public EigenvalueReference Reference { get; init; }

    /// <summary>Whether to follow a drifting phase from burst to burst, by the decisions.</summary>
    [Description("Whether to follow a drifting phase from burst to burst, by the decisions.")]
    public bool TrackPhase { get; init; }
}
