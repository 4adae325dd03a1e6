using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>laser</c> stage: A → A·e^(i(2π·offset·T + φ(T))), with a Wiener process φ that starts from 0 in each frame.</summary>
public sealed record LaserOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The full width of the Lorentzian line at half its height.</summary>
    [Description("The full width of the Lorentzian line at half its height."), Limits(Min = 0)]
    public Frequency Linewidth { get; init; }

    /// <summary>The shift of the envelope's spectrum, as e^(2πi·offset·T).</summary>
    [Description("The shift of the envelope's spectrum, as e^(2πi·offset·T).")]
    public Frequency FrequencyOffset { get; init; }

    /// <summary>Whether the phase is tilted, by at most π rad in a frame, so that it has no jump where the frame wraps round.</summary>
    [Description("Whether the phase is tilted, by at most π rad in a frame, so that it has no jump where the frame wraps round.")]
    public bool Periodic { get; init; }
}
