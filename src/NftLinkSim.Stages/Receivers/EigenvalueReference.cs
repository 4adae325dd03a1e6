namespace NftLinkSim.Stages;

/// <summary>The eigenvalue λ with which the <c>nft</c> receiver undoes the fibre's factor e^(4iλ²x) on a norming constant.</summary>
public enum EigenvalueReference
{
    /// <summary>The measured eigenvalue. This is right when the noise enters before the fibre.</summary>
    Received,

    /// <summary>The modulator's eigenvalue to which it was matched. This is right when the noise enters behind the fibre.</summary>
    Sent,
}
