namespace NftLinkSim.Stages;

/// <summary>How a sum of carriers u is kept below 1, as b must be in a focusing fibre and b/a in a defocusing one.</summary>
public enum BarrierHandling
{
    /// <summary>
    /// By the map √(1 − e^(−|u|²))·u/|u|, which the receiver undoes. It reaches high powers, and lengthens the burst a little.
    /// </summary>
    Compress,

    /// <summary>By a scale at which no choice of symbols reaches 1. The burst keeps its exact length, at a lower power.</summary>
    Scale,
}
