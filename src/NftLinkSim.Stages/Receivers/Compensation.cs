namespace NftLinkSim.Stages;

/// <summary>What the <c>linear</c> receiver undoes of the fibre.</summary>
public enum Compensation
{
    /// <summary>β₂ and β₃, with one filter.</summary>
    Dispersion,

    /// <summary>Dispersion and the Kerr effect, by split steps backwards through the link.</summary>
    BackPropagation,

    /// <summary>Nothing but the net gain.</summary>
    None,
}
