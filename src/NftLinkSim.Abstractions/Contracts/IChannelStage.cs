namespace NftLinkSim.Abstractions;

/// <summary>Something that the light passes through.</summary>
public interface IChannelStage
{
    /// <summary>The fibre and the gain that this stage adds to the link. The normalisation is derived from them.</summary>
    IReadOnlyList<ChannelSection> Sections => [];

    /// <summary>Whether the stage wants <see cref="Calibrate"/> called before the first frame.</summary>
    bool NeedsCalibration => false;

    /// <summary>Changes one frame in place.</summary>
    void Apply(Field field, FrameContext context);

    /// <summary>
    /// Tunes the stage on a pilot frame as it arrives here, which is the same for every thread and shard, and passes it on as
    /// <see cref="Apply"/> would.
    /// </summary>
    void Calibrate(Field pilot, FrameContext context) => Apply(pilot, context);
}
