using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Running;

/// <summary>Copies a frame at launch, at some distances along the link, and in front of the receiver.</summary>
internal sealed class WaveformRecorder
{
    /// <summary>The most taps, both ends included: enough for one after each of 20 spans.</summary>
    public const int MaxTaps = 21;

    /// <summary>Large frames get fewer taps along the link, so that all taps together stay within this many samples.</summary>
    public const int MaxSamples = 1 << 20;

    private readonly List<Snapshot> _snapshots = [];
    private readonly HashSet<int> _tapped;
    private readonly int _point;
    private readonly long _frame;
    private readonly Channel _channel;
    private readonly Field _field;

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
    }

    public void Passed(int place)
    {
        if (_tapped.Contains(place))
        {
            // Along the line of WDM the frame's own field is idle, and can hold the scored channel.
            if (_channel.IsWide(place) && _channel.Steps[place].Link is var link)
            {
                _channel.Multiplexer!.Drop(_channel.Multiplexer.Wide, link.AccumulatedDispersion, link.AccumulatedThirdOrder, _field);
            }

            Record(Tap.Link, _channel.Steps[place].Distance);
        }
    }

    /// <summary>Ends with the field as it reaches the receiver.</summary>
    public IReadOnlyList<Snapshot> Finish()
    {
        Record(Tap.Receiver, _channel.Link.Length);
        return _snapshots;
    }

    private void Record(string tap, Length distance) =>
        _snapshots.Add(new Snapshot(_point, _frame, tap, distance, _field.Grid, _field.Re.ToArray(), _field.Im.ToArray())
        {
            YRe = _field.Polarizations is [_, var y] ? y.Re.ToArray() : [],
            YIm = _field.Polarizations is [_, var same] ? same.Im.ToArray() : [],
        });
}
