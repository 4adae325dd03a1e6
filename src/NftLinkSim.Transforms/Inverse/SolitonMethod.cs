namespace NftLinkSim.Transforms;

/// <summary>How solitons with given norming constants are made.</summary>
public enum SolitonMethod
{
    /// <summary>The faster of the two that meets the tolerance.</summary>
    Auto,

    /// <summary>Darboux transforms: O(K²D), and exact at each sample.</summary>
    Darboux,

    /// <summary>Darboux on the polynomials, then layer peeling: O(K² + KD + D log²D), of fourth order. It takes no radiation.</summary>
    FastDarboux,
}
