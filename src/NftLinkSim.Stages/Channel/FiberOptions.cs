using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>fiber</c> stage: A_z = −(α/2)A − i(β₂/2)A_TT + (β₃/6)A_TTT + iγ|A|²A.</summary>
public sealed record FiberOptions : StageOptions
{
    /// <summary>The fibre's length.</summary>
    [Description("The fibre's length."), Limits(Min = 0, Max = 1e9)]
    public required Length Length { get; init; }

    /// <summary>β₂; negative for solitons. Give this or dispersion.</summary>
    [Description("β₂; negative for solitons. Give this or dispersion.")]
    public GroupVelocityDispersion? Beta2 { get; init; }

    /// <summary>D at the signal's wavelength; positive for solitons. Give this or beta2.</summary>
    [Description("D at the signal's wavelength; positive for solitons. Give this or beta2.")]
    public ChromaticDispersion? Dispersion { get; init; }

    /// <summary>β₃.</summary>
    [Description("β₃.")]
    public ThirdOrderDispersion Beta3 { get; init; }

    /// <summary>The Kerr coefficient γ.</summary>
    [Description("The Kerr coefficient γ."), Limits(Min = 0)]
    public required Nonlinearity Gamma { get; init; }

    /// <summary>The loss of power; 0 for a lossless fibre.</summary>
    [Description("The loss of power; 0 for a lossless fibre."), Limits(Min = 0)]
    public required Attenuation Loss { get; init; }

    /// <summary>The number of split steps. With neither steps nor step, they are chosen to meet the tolerance.</summary>
    [Description("The number of split steps. With neither steps nor step, they are chosen to meet the tolerance."), Limits(Min = 1, Max = MaxSteps)]
    public int? Steps { get; init; }

    /// <summary>The longest split step, instead of steps.</summary>
    [Description("The longest split step, instead of steps."), Limits(Above = 0)]
    public Length? Step { get; init; }

    /// <summary>The relative field error that chosen steps may add up to over the whole link.</summary>
    [Description("The relative field error that chosen steps may add up to over the whole link."), Limits(Min = 1e-9, Max = 0.1)]
    public double Tolerance { get; init; } = 1e-3;

    internal const int MaxSteps = 1_000_000;

    /// <inheritdoc/>
    public override IEnumerable<OptionProblem> Validate()
    {
        if (Beta2 is null && Dispersion is null)
        {
            yield return new("beta2", "The fibre has no dispersion.", "Add beta2: -21.7 ps^2/km or dispersion: 17 ps/nm/km.");
        }

        if (Beta2 is not null && Dispersion is not null)
        {
            yield return new("dispersion", "beta2 and dispersion say the same thing.", "Keep one of them.");
        }

        if (Steps is not null && Step is not null)
        {
            yield return new("step", "steps and step say the same thing.", "Keep one of them.");
        }

        if (Step is { } step && Length.Meters / step.Meters > MaxSteps)
        {
            yield return new("step", $"This makes more than {MaxSteps} steps.", "Take a longer step, or leave it out to have it chosen.");
        }

        if (Loss.DecibelsPerMeter * Length.Meters > 1000)
        {
            yield return new("loss", "The fibre loses more than 1000 dB.", "Check the units of loss and length; 0.2 dB/km is usual.");
        }
    }
}
