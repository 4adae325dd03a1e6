namespace NftLinkSim.Transforms;

/// <summary>How well the samples that an inverse transform wrote hold the spectrum asked for.</summary>
public sealed class InverseReport
{
    internal InverseReport()
    {
    }

    /// <summary>The method that made the solitons of an <see cref="InverseNft"/>, if there were any.</summary>
    public SolitonMethod? Method { get; internal init; }

    /// <summary>
    /// The estimated error of the samples relative to the signal; null where they are exact up to rounding, or not prescribed.
    /// </summary>
    public double? SignalError { get; internal init; }

    /// <summary>
    /// For <see cref="WahlsPoorInverse"/>: the estimated distance of the signal's eigenvalues from those asked for, by an independent
    /// forward scheme of fourth order. It is the largest among the eight that are most at risk.
    /// </summary>
    public double? EigenvalueError { get; internal init; }

    /// <summary>What the window or the sampling cannot hold, and what would.</summary>
    public IReadOnlyList<NftWarning> Warnings { get; internal init; } = [];
}
