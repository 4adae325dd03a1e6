namespace NftLinkSim.Stages;

/// <summary>How often a random device is drawn.</summary>
public enum RandomDraw
{
    /// <summary>Once, from the seed and the stage's place, so that every frame meets the same device.</summary>
    Seed,

    /// <summary>Anew for each frame.</summary>
    Frame,
}
