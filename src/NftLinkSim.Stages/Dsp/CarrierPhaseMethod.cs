namespace NftLinkSim.Stages;

/// <summary>How the <c>carrier-phase</c> step finds the phase.</summary>
public enum CarrierPhaseMethod
{
    /// <summary>Blind phase search follows the phase through the frame, starting from that of the preamble.</summary>
    BlindSearch,

    /// <summary>The preamble's known symbols give one phase for the whole frame.</summary>
    KnownSymbols,
}
