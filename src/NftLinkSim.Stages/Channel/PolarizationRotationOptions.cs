using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>polarization-rotation</c> stage: the same change of polarisation at all frequencies, fixed or random.</summary>
public sealed record PolarizationRotationOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The angle by which x turns towards y. With neither angle nor phase, the rotation is random.</summary>
    [Description("The angle by which x turns towards y. With neither angle nor phase, the rotation is random.")]
    public PlaneAngle? Angle { get; init; }

    /// <summary>The phase by which x then leads y.</summary>
    [Description("The phase by which x then leads y.")]
    public PlaneAngle? Phase { get; init; }

    /// <summary>Whether a random rotation is drawn once from the seed, which is the default, or for each frame.</summary>
    [Description("Whether a random rotation is drawn once from the seed, which is the default, or for each frame.")]
    public RandomDraw? Draw { get; init; }

    internal bool IsRandom => Angle is null && Phase is null;

    /// <inheritdoc/>
    public override IEnumerable<OptionProblem> Validate()
    {
        if (Draw is not null && !IsRandom)
        {
            yield return new("draw", "A rotation with an angle or a phase is not random.", "Remove draw, or remove angle and phase.");
        }
    }
}
