namespace NftLinkSim.Transforms;

/// <summary>The sign κ in i·q_x + q_tt + 2κ|q|²q = 0.</summary>
public enum Medium
{
    /// <summary>κ = +1: anomalous dispersion, with solitons, and |a|² + |b|² = 1.</summary>
    Focusing,

    /// <summary>κ = −1: normal dispersion, without solitons, and |a|² − |b|² = 1.</summary>
    Defocusing,
}

internal static class MediumExtensions
{
    public static double Kappa(this Medium medium) => medium == Medium.Focusing ? 1 : -1;
}
