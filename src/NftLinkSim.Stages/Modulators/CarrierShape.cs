namespace NftLinkSim.Stages;

/// <summary>The shape of a carrier along ξ, for a spacing Δξ.</summary>
public enum CarrierShape
{
    /// <summary>A sinc: a rectangular pulse that lasts π/Δξ.</summary>
    Sinc,

    /// <summary>A sinc that dies away fast: a raised-cosine pulse that lasts (1 + roll-off)·π/Δξ.</summary>
    RaisedCosine,

    /// <summary>Flat at its top and next to nothing beyond its neighbours: a five-term flat-top window that lasts 5π/Δξ.</summary>
    FlatTop,
}
