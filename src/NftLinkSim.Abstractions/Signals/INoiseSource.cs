namespace NftLinkSim.Abstractions;

/// <summary>Takes over a stage's white noise, in a frame that the engine sends to test the numerics.</summary>
internal interface INoiseSource
{
    /// <summary>Whether the frame is sent without any noise.</summary>
    bool IsSilent { get; }

    /// <summary>Adds white noise, which is the given share of all that the stage adds to this frame.</summary>
    void Add(Field field, Power power, double share);
}
