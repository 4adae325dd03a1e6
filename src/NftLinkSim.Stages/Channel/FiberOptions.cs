using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>fiber</c> stage: A_z = −(α/2)A − i(β₂/2)A_TT + (β₃/6)A_TTT + iγ|A|²A.</summary>
public sealed record FiberOptions : StageOptions
{
    /// <summary>The fibre's length.</summary>
    [Description("The fibre's length."), Limits(Min = 0, Max = 1e9)]
    public required Length Length { get; init; }

    /// <summary>β₂. Give this or <see cref="Dispersion"/>.</summary>
    [Description("β₂; negative for solitons. Give this or dispersion.")]
    public GroupVelocityDispersion? Beta2 { get; init; }

    /// <summary>The Kerr coefficient γ.</summary>
    [Description("The Kerr coefficient γ."), Limits(Min = 0)]
    public required Nonlinearity Gamma { get; init; }

    /// <summary>D at the signal's wavelength. Give this or <see cref="Beta2"/>.</summary>
    [Description("D at the signal's wavelength; positive for solitons. Give this or beta2.")]
    public ChromaticDispersion? Dispersion { get; init; }
}
