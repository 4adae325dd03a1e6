using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

/// <summary>All that a frame's random numbers depend on, besides the place in the link. Changing these keys changes every result.</summary>
internal readonly record struct FrameSeed(long Seed, int Point, long Frame)
{
    public const long Pilot = -1;

    /// <summary>Training frames count down from here.</summary>
    public const long FirstTraining = -2;

    // A channel stage's place is its index in the flattened channel, from 0.
    public const int BitsPlace = -1;
    public const int ModulatorPlace = -2;
    public const int ReceiverPlace = -3;

    /// <summary>Passed on to the stages; it has no part in the random numbers.</summary>
    public long BitsPerBurst { get; init; }

    public RandomSource Random(int place) => new(Seed, Point, Frame, place);

    public FrameContext Context(int place, Link link) =>
        new() { Random = Random(place), Frame = Frame, Link = link, BitsPerBurst = BitsPerBurst };
}
