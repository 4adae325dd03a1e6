using System.Collections.ObjectModel;
using NftLinkSim.Diagnostics;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Journal;

/// <summary>Folds a point's frames, given in frame order, into its row of results.</summary>
internal sealed class PointTotal(PointPlan plan)
{
    private readonly WarningLog _warnings = new();
    private FrameStatistics _sum;
    private Spread _frames;
    private TableRows _rows;

    public long Frames { get; private set; }

    public bool IsComplete => Frames == plan.Frames || _sum.BitErrors >= plan.Scenario.Stop?.BitErrors;

    /// <summary>Whether a frame with so many scored bursts is the next to be added.</summary>
    public bool Awaits(long frame, long bursts) => !IsComplete && frame == Frames && bursts == plan.BurstsOf(frame);

    public void Add(FrameResult frame)
    {
        Frames++;
        _rows += frame.Rows;
        _sum += frame.Statistics;
        _frames += Spread.Of((frame.Statistics.Bits, frame.Statistics.BitErrors, frame.Statistics.Errors));
        _warnings.Add(frame.Warnings.Where(warning => !plan.Stages.MootWarnings.Contains(warning.Code)));
    }

    public Checkpoint ToCheckpoint()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Code(new ValueCoder(writer));
        FrameCodec.WriteWarnings(writer, _warnings.Warnings);
        return new Checkpoint(plan.Stream, Frames, _sum.Bursts, _sum.BitErrors, _rows, bytes.ToArray());
    }

    /// <summary>Starts from a checkpoint, exactly as if its frames had been added.</summary>
    public void Restore(Checkpoint checkpoint)
    {
        using var reader = new BinaryReader(new MemoryStream(checkpoint.Sums));
        Code(new ValueCoder(reader));
        _warnings.Add(FrameCodec.ReadWarnings(reader));
        (Frames, _rows) = (checkpoint.Frames, checkpoint.Rows);
    }

    public PointResult ToResult()
    {
        IEnumerable<SimulationWarning> hints = _sum.OtherReading.Hints(plan.Stages.OtherReceiverSetting, _sum);
        var sums = new PointSums(plan, _sum, _frames)
        {
            IsComplete = IsComplete,
            Warnings = [.. _warnings.Warnings, .. hints, .. RunChecks.Of(plan, _sum)],
        };
        return sums.ToResult() with { Swept = plan.Sweep?.CellsAt(plan.Point) ?? ReadOnlyDictionary<string, object?>.Empty };
    }

    private void Code(ValueCoder coder) => (_sum, _frames) = (_sum.Code(coder), _frames.Code(coder));
}
