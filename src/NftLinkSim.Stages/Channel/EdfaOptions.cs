using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>edfa</c> stage: lumped gain G, and white noise of density (GF − 1)hν/2.</summary>
public sealed record EdfaOptions : StageOptions
{
    /// <summary>The gain; by default the loss since the last amplifier.</summary>
    [Description("The gain; by default the loss since the last amplifier."), Limits(Min = 0, Max = 1000)]
    public Decibels? Gain { get; init; }

    /// <summary>The noise figure F; required unless noise is false.</summary>
    [Description("The noise figure F; required unless noise is false."), Limits(Min = 0, Max = 100)]
    public Decibels? NoiseFigure { get; init; }

    /// <summary>Whether the amplifier adds noise.</summary>
    [Description("Whether the amplifier adds noise.")]
    public bool Noise { get; init; } = true;

    /// <inheritdoc/>
    public override IEnumerable<OptionProblem> Validate()
    {
        if (Noise && NoiseFigure is null)
        {
            yield return new("noise_figure", "The amplifier has no noise figure.", "Add noise_figure: 5 dB, or noise: false.");
        }
    }
}
