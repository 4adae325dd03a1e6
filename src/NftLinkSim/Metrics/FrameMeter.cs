using NftLinkSim.Abstractions;
using NftLinkSim.Planning;

namespace NftLinkSim.Metrics;

/// <summary>One thread's measurements of the frames that it scores. It is shown each frame's field from launch to the receiver.</summary>
internal sealed class FrameMeter(PointPlan plan, Channel channel, Field field)
{
    private readonly (Range Places, InformationMeter Meter)[] _groups =
        [.. plan.Stages.Groups.Places().Select(run => (run.Symbols, new InformationMeter(run.Group.Constellation)))];

    private FrameStatistics _sums;
    private double[] _edgeShares = [];
    private int _scored;

    public FieldMeter Fields { get; } = new(field.Grid);

    /// <summary>Starts a frame, of which so many bursts are scored.</summary>
    public void Launched(int scored)
    {
        (double watts, double squared, double peak) = FieldMeter.Powers(field, scored, plan.PreambleBursts);
        EdgePower edges = Fields.Measure(field);
        (_scored, _edgeShares) = (scored, FieldMeter.EdgeShares(field, scored, plan.PreambleBursts));
        _sums = new FrameStatistics
        {
            LaunchWatts = watts,
            LaunchSquaredWatts = squared,
            PeakWatts = peak,
            LaunchSpectrum = Fields.Spectrum(),
            AtLaunch = edges,
            AfterFiber = edges,
        };
    }

    public void Passed(int place) => _sums = place == channel.LastFiber ? _sums with { AfterFiber = Fields.Measure(field) } : _sums;

    public void Arrived() => _sums = _sums with { ReceivedWatts = FieldMeter.Powers(field, _scored, plan.PreambleBursts).Watts };

    /// <summary>All of the frame's sums, given its scored bursts.</summary>
    public FrameStatistics Finish(ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received)
    {
        var groups = new GroupStatistics[_groups.Length];
        for (int i = 0; i < groups.Length; i++)
        {
            groups[i] = GroupStatistics.Of(sent, received, _groups[i].Places, _groups[i].Meter);
        }

        return FrameStatistics.Of(sent, received, plan.Stages.BitsPerBurst)
            + _sums with { Groups = new(groups), ByEdge = ErrorsByEdge.Of(_edgeShares, sent, received) };
    }
}
