namespace NftLinkSim.Stages;

/// <summary>The shape of a filter's response.</summary>
public enum FilterShape
{
    /// <summary>A Gaussian, or from order 2 on a super-Gaussian, with no phase.</summary>
    Gaussian,

    /// <summary>The flattest passband for its number of poles.</summary>
    Butterworth,

    /// <summary>The flattest group delay for its number of poles.</summary>
    Bessel,
}
