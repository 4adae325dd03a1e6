using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Planning;

/// <summary>All that a frame's random numbers depend on, besides the place in the link. Changing these keys changes every result.</summary>
internal readonly record struct FrameSeed(long Seed, int Point, long Frame)
{
    // A channel stage's place is its index in the flattened channel, from 0.
    public const int BitsPlace = -1;
    public const int ModulatorPlace = -2;
    public const int ReceiverPlace = -3;
    public const int MultiplexerPlace = -4;

    // The steps of DSP count down from here.
    public const int FirstDspPlace = -16;

    /// <summary>Passed on to the stages; it has no part in the random numbers.</summary>
    public long BitsPerBurst { get; init; }

    /// <summary>For a neighbour in WDM, its channel. The scored channel has none, and draws what it would draw alone.</summary>
    public int? Neighbor { get; init; }

    public NoiseMode Noise { get; init; }

    /// <summary>Passed on to the stages, for <see cref="FrameContext.WithinFiber"/>.</summary>
    public Action<Field>? WithinFiber { get; init; }

    public RandomSource Random(int place) => new(Seed, Point, Frame, Key(place))
    {
        Noise = Noise switch
        {
            NoiseMode.None => Silence.Instance,
            NoiseMode.ByBurst => new BurstNoise(this, place),
            _ => null,
        },
    };

    /// <summary>A stream that is the same in every frame of every point.</summary>
    public RandomSource Fixed(int place) => new(Seed, -1, Key(place));

    /// <summary>A stream that belongs to one burst of this frame, and is the same however the bursts are cut into frames.</summary>
    public RandomSource OfBurst(int index, int burstsPerFrame, int place, long draw = 0)
    {
        (long kind, long frame) = Frame >= 0 ? (0, Frame)
            : Frame == FrameNumber.Pilot ? (Frame, 0)
            : (FrameNumber.FirstTraining, FrameNumber.FirstTraining - Frame);
        return new RandomSource(Seed, Point, kind, frame * burstsPerFrame + index, Key(place), draw);
    }

    public FrameContext Context(int place, Link link) => new()
    {
        Random = Random(place),
        FixedRandom = Fixed(place),
        Frame = Frame,
        Link = link,
        BitsPerBurst = BitsPerBurst,
        WithinFiber = WithinFiber,
    };

    private long Key(int place) => place + ((Neighbor + 1L) << 32 ?? 0);

    private sealed class Silence : INoiseSource
    {
        public static Silence Instance { get; } = new();

        public bool IsSilent => true;

        public void Add(Field field, Power power, double share)
        {
        }
    }
}
