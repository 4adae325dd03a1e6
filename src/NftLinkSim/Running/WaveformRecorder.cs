using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Results;
using NftLinkSim.Transforms;

namespace NftLinkSim.Running;

/// <summary>
/// Copies a frame at launch, at some distances along the link, and in front of the receiver. Of a point's first
/// frame it also copies one burst along the fibres, and the start of the wide field of WDM.
/// </summary>
internal sealed class WaveformRecorder
{
    /// <summary>The most taps, both ends included: enough for one after each of 20 spans.</summary>
    public const int MaxTaps = 21;

    /// <summary>Large frames get fewer taps along the link, so that all taps together stay within this many samples.</summary>
    public const int MaxSamples = 1 << 20;

    // The taps within fibres divide the link into about so many parts.
    private const int FiberParts = 64;

    // Each keeps at most so many samples, and half as many where more than a few fibres add taps at their ends.
    private const int MaxFiberSamples = 512, FewFibers = 4;

    // The wide field is cut after the bursts that fit into so many samples. A spectrum's window needs four to weigh all channels alike.
    private const int WideSamples = 1 << 15, WideBursts = 4;

    private readonly List<Snapshot> _snapshots = [];

    // These follow the receiver's tap, so that a program that reads a frame from launch to receiver meets only whole frames.
    private readonly List<Snapshot> _parts = [];
    private readonly int _burst;
    private readonly int _fiberParts;
    private readonly int _fiberSamples;
    private readonly HashSet<int> _tapped;
    private readonly int _point;
    private readonly long _frame;
    private readonly Channel _channel;
    private readonly Field _field;
    private Field? _dropped;

    /// <summary>Starts with the field as launched.</summary>
    public WaveformRecorder(int point, long frame, Channel channel, Field field)
    {
        (_point, _frame, _channel, _field) = (point, frame, channel, field);

        // The last stage at each distance between the ends, so that a span is seen after its amplifier.
        IReadOnlyList<Channel.Step> steps = channel.Steps;
        int[] places =
        [
            .. Enumerable.Range(0, Math.Max(0, steps.Count - 1))
                .Where(i => steps[i].Distance.Meters > 0 && steps[i + 1].Distance.Meters > steps[i].Distance.Meters),
        ];
        int count = Math.Clamp(Math.Min(MaxTaps, MaxSamples / field.Length / field.Grid.Polarizations) - 2, 0, places.Length);
        _tapped = [.. Enumerable.Range(1, count).Select(k => places[k * (places.Length + 1) / (count + 1) - 1])];
        Record(Tap.Launch, default);

        // Each tap costs a step or more of the whole frame, so large frames get fewer. More fibres than parts get none.
        int fibers = Enumerable.Range(0, steps.Count).Count(place => LengthOf(place) > 0);
        int samples = (channel.Comb?.Wide ?? field.Grid).SamplesPerFrame * field.Grid.Polarizations;
        _fiberParts = frame > 0 || fibers > FiberParts ? 0 : Math.Clamp(2 * MaxSamples / samples, FiberParts / 4, FiberParts);
        _fiberSamples = fibers > FewFibers ? MaxFiberSamples / 2 : MaxFiberSamples;
        _burst = _fiberParts == 0 ? 0 : StrongestBurst(field);
    }

    /// <summary>The taps within a stage that the frame is about to enter; null for none.</summary>
    public FiberTaps? Entering(int place)
    {
        if (_fiberParts == 0 || LengthOf(place) == 0)
        {
            return null;
        }

        Link before = place == 0 ? Link.Empty : _channel.Steps[place - 1].Link;
        RecordBurst(Tap.FiberInput, before.Length, _channel.IsWide(place) ? _channel.Multiplexer!.Wide : _field, place);
        return new FiberTaps(
            (int)Math.Ceiling(_fiberParts * LengthOf(place) / _channel.Link.Length.Meters - 1e-9),
            (within, field) => RecordBurst(Tap.Fiber, new Length(before.Length.Meters + within.Meters), field, place));
    }

    public void Passed(int place)
    {
        if (place == Channel.Joined)
        {
            RecordWide(Tap.WdmLaunch, default);
            return;
        }

        Length distance = _channel.Steps[place].Distance;
        Field field = _channel.IsWide(place) ? _channel.Multiplexer!.Wide : _field;
        if (_fiberParts > 0 && LengthOf(place) > 0)
        {
            RecordBurst(Tap.Fiber, distance, field, place);
        }

        if (_tapped.Contains(place))
        {
            _snapshots.Add(Copy(Tap.Link, distance, Scored(field, place, distance), 0, _field.Length));
        }
    }

    /// <summary>Ends with the field as it reaches the receiver.</summary>
    public IReadOnlyList<Snapshot> Finish()
    {
        Record(Tap.Receiver, _channel.Link.Length);
        RecordWide(Tap.WdmReceiver, _channel.Link.Length);
        return [.. _snapshots, .. _parts];
    }

    /// <summary>Under on-off keying, another burst may be empty.</summary>
    private static int StrongestBurst(Field field)
    {
        int count = field.Grid.SamplesPerBurst;
        double[] energies = new double[Math.Clamp(Tap.MaxShown / count, 1, field.Grid.BurstsPerFrame)];
        foreach (Field part in field.Polarizations)
        {
            for (int n = 0; n < energies.Length * count; n++)
            {
                energies[n / count] += part[n].Norm();
            }
        }

        return Array.IndexOf(energies, energies.Max());
    }

    private double LengthOf(int place) =>
        _channel.Steps[place].Distance.Meters - (place == 0 ? 0 : _channel.Steps[place - 1].Distance.Meters);

    /// <summary>The scored channel of a field that has come so far, within a stage or at one of its ends.</summary>
    private Field Scored(Field field, int place, Length distance)
    {
        if (!_channel.IsWide(place))
        {
            return field;
        }

        (double second, double third) = DispersionAt(place, distance);
        _channel.Multiplexer!.Drop(field, second, third, _dropped ??= new Field(_field.Grid));
        return _dropped;
    }

    /// <summary>∫β₂dz and ∫β₃dz. Within a stage they come from the sections that it describes.</summary>
    private (double Second, double Third) DispersionAt(int place, Length distance)
    {
        Link link = _channel.Steps[place].Link;
        (double second, double third) = (link.AccumulatedDispersion, link.AccumulatedThirdOrder);
        double ahead = link.Length.Meters - distance.Meters;
        for (int index = link.Sections.Count - 1; index >= 0 && ahead > 0; index--)
        {
            ChannelSection section = link.Sections[index];
            double length = Math.Min(ahead, section.Length.Meters);
            second -= length * section.Beta2.SecondsSquaredPerMeter;
            third -= length * section.Beta3.SecondsCubedPerMeter;
            ahead -= length;
        }

        return (second, third);
    }

    private void Record(string tap, Length distance) => _snapshots.Add(Copy(tap, distance, _field, 0, _field.Length));

    private void RecordBurst(string tap, Length distance, Field field, int place)
    {
        int count = _field.Grid.SamplesPerBurst, stride = (count + _fiberSamples - 1) / _fiberSamples;
        _parts.Add(Copy(tap, distance, Scored(field, place, distance), _burst * count, (count + stride - 1) / stride, stride));
    }

    private void RecordWide(string tap, Length distance)
    {
        if (_frame == 0 && _channel.Multiplexer?.Wide is { } wide)
        {
            long count = (long)wide.Grid.SamplesPerBurst * Math.Max(WideBursts, WideSamples / wide.Grid.SamplesPerBurst);
            _parts.Add(Copy(tap, distance, wide, 0, (int)Math.Min(count, Math.Min(wide.Length, Tap.MaxShown))));
        }
    }

    private Snapshot Copy(string tap, Length distance, Field field, int first, int count, int stride = 1)
    {
        double[] Take(ReadOnlySpan<double> all)
        {
            double[] kept = new double[count];
            for (int n = 0; n < count; n++)
            {
                kept[n] = all[first + n * stride];
            }

            return kept;
        }

        Field? y = field.Polarizations is [_, var second] ? second : null;
        return new Snapshot(_point, _frame, tap, distance, field.Grid, Take(field.Re), Take(field.Im))
        {
            YRe = y is null ? [] : Take(y.Re),
            YIm = y is null ? [] : Take(y.Im),
            First = first,
            Stride = stride,
        };
    }
}
