namespace NftLinkSim.Transforms;

/// <summary>How well the samples that an inverse transform wrote hold the spectrum asked for.</summary>
public sealed class InverseReport
{
    internal InverseReport()
    {
    }

    /// <summary>
    /// The estimated distance of the signal's eigenvalues from those asked for, by an independent forward scheme of fourth order: the
    /// largest among the eight that are most at risk.
    /// </summary>
    public double EigenvalueError { get; internal init; }

    /// <summary>What the window or the sampling cannot hold, and what would.</summary>
    public IReadOnlyList<NftWarning> Warnings { get; internal init; } = [];
}
