namespace NftLinkSim.Convergence;

/// <summary>Whether a numerical setting sets a result, from the best answer to the worst.</summary>
internal enum Verdict
{
    /// <summary>The result stays within the limit.</summary>
    Holds,

    /// <summary>Chance may explain the change, and may also hide one.</summary>
    Undecided,

    /// <summary>The result moves by more than the limit, and by more than chance explains.</summary>
    Moves,
}
