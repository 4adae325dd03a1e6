namespace NftLinkSim.Planning;

/// <summary>Where a frame's noise comes from.</summary>
internal enum NoiseMode
{
    /// <summary>From each stage's stream of random numbers for the frame, as in every run.</summary>
    ByFrame,

    /// <summary>There is none, so what is left of the error is distortion.</summary>
    None,

    /// <summary>The noise and the bits belong to the bursts, and are the same for any samples, steps and bursts in a frame.</summary>
    ByBurst,
}
