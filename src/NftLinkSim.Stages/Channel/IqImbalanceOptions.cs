using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>iq-imbalance</c> stage: the quadratures I and Q differ in gain and in delay, and are not at a right angle.</summary>
public sealed record IqImbalanceOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The gain of Q over that of I.</summary>
    [Description("The gain of Q over that of I."), Limits(Min = -100, Max = 100)]
    public Decibels Amplitude { get; init; }

    /// <summary>By how much the angle from I to Q exceeds 90 degrees.</summary>
    [Description("By how much the angle from I to Q exceeds 90 degrees.")]
    public PlaneAngle Phase { get; init; }

    /// <summary>The delay of Q behind I.</summary>
    [Description("The delay of Q behind I."), Limits(Min = -1, Max = 1)]
    public Duration Skew { get; init; }
}
