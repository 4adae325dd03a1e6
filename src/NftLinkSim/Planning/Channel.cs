using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Planning;

/// <summary>One thread's channel stages, in the order of travel.</summary>
internal sealed class Channel(IReadOnlyList<Channel.Step> steps, Link link)
{
    private readonly int _calibrated = steps.Select((step, index) => step.Stage.NeedsCalibration ? index + 1 : 0).DefaultIfEmpty().Max();

    public IReadOnlyList<Step> Steps => steps;

    public Link Link => link;

    /// <summary>The index of the last stage with fibre in it; −1 for none.</summary>
    public int LastFiber { get; } =
        link.Length.Meters > 0 ? steps.TakeWhile(step => step.Distance.Meters < steps[^1].Distance.Meters).Count() : -1;

    public Decibels GainToFiberEnd =>
        new(steps.Take(LastFiber + 1).SelectMany(step => step.Stage.Sections).Sum(part => part.NetGain.Value));

    public bool NeedsCalibration => _calibrated > 0;

    /// <summary>Sends a pilot frame as far as the last stage that tunes itself on one.</summary>
    public void Calibrate(Field pilot, FrameSeed seed, WarningLog warnings)
    {
        for (int place = 0; place < _calibrated; place++)
        {
            Pass(place, pilot, seed, warnings, calibrate: true);
        }
    }

    /// <summary>Sends a frame through every stage, and tells <paramref name="passed"/> the index of each that it has left.</summary>
    public void Apply(Field field, FrameSeed seed, WarningLog warnings, Action<int>? passed = null)
    {
        for (int place = 0; place < steps.Count; place++)
        {
            Pass(place, field, seed, warnings, calibrate: false);
            passed?.Invoke(place);
        }
    }

    /// <summary>One NaN or infinity spoils the sum of squares, which is a single vectorised pass.</summary>
    public static void RequireFinite(Field field, PlacedStage stage, long frame)
    {
        if (!double.IsFinite(field.MeanPower().Watts))
        {
            throw stage.Failure(frame, "the field that it gave holds NaN or is infinite.");
        }
    }

    private void Pass(int place, Field field, FrameSeed seed, WarningLog warnings, bool calibrate)
    {
        (PlacedStage placed, IChannelStage stage, _) = steps[place];
        FrameContext context = seed.Context(place, link);
        try
        {
            if (calibrate)
            {
                stage.Calibrate(field, context);
            }
            else
            {
                stage.Apply(field, context);
            }
        }
        catch (Exception error)
        {
            throw placed.Blame(seed.Frame, error);
        }

        RequireFinite(field, placed, seed.Frame);
        warnings.Add(placed.Path, context);
    }

    /// <summary>A stage, and the link from launch to its end.</summary>
    public sealed record Step(PlacedStage Placed, IChannelStage Stage, Link Link)
    {
        public Length Distance => Link.Length;
    }
}
