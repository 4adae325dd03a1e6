using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Diagnostics;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Results;

namespace NftLinkSim.Running;

/// <summary>One thread's calibrated pipeline and its field. What it gives for a frame depends on the frame's number alone.</summary>
internal sealed class FrameWorker
{
    private readonly PointPlan _plan;
    private readonly Pipeline _pipeline;
    private readonly Field _field;
    private readonly FrameMeter _meter;
    private readonly WarningLog _pilotWarnings = new();

    // Null until the receiver has been trained.
    private NoiselessTwin? _twin;

    public FrameWorker(PointPlan plan)
    {
        (_plan, _pipeline, _field) = (plan, plan.CreatePipeline(), new Field(plan.Grid));
        _meter = new FrameMeter(plan, _pipeline.Channel, _field);
        if (plan.Recording is null)
        {
            _pipeline.Calibrate(_field, plan.Seed(FrameNumber.Pilot), _pilotWarnings);
        }
    }

    public Training SendTraining(long frame, CancellationToken cancellation)
    {
        FrameSeed seed = _plan.Seed(frame);
        var warnings = new WarningLog();
        Burst[] sent = _pipeline.Transmit(_field, seed, warnings);
        Travel(FrameNumber.FirstTraining - frame, seed, warnings, _ => cancellation.ThrowIfCancellationRequested());

        // A recording repeats the very data that are scored, so only its preambles may teach the receiver.
        Range known = _plan.Recording is null ? _plan.PreambleBursts.. : .._plan.PreambleBursts;
        return new Training(sent[known], _pipeline.Receive(_field, seed, warnings)[known], warnings.Warnings);
    }

    /// <summary>Simulates a whole frame, and scores as many of its bursts as the scenario still asks for.</summary>
    public FrameResult Score(long frame, Training training, bool keepRows, CancellationToken cancellation = default)
    {
        Learn(training);
        var warnings = new WarningLog();
        warnings.Add(frame == 0 ? [.. _pilotWarnings.Warnings, .. training.Warnings] : []);
        (FrameSeed seed, int known, int scored) = (_plan.Seed(frame), _plan.PreambleBursts, _plan.BurstsOf(frame));
        long first = frame * _plan.Grid.BurstsPerFrame + known;
        OutputOptions? output = keepRows ? _plan.Scenario.Output : null;

        ReadOnlySpan<Burst> sent = _pipeline.Transmit(_field, seed, warnings).AsSpan(known, scored);
        _meter.Launched(scored);
        GridEdgeProbe? probe = NoiselessTwin.IsDue(_plan, frame) ? new GridEdgeProbe(_pipeline.Channel, _field, _meter.Fields) : null;
        WaveformRecorder? recorder = frame < output?.WaveformFrames ? new(_plan.Point, frame, _pipeline.Channel, _field) : null;
        void Passed(int place)
        {
            cancellation.ThrowIfCancellationRequested();
            recorder?.Passed(place);
            probe?.Passed(place);
            _meter.Passed(place);
        }

        Travel(frame, seed, warnings, Passed, recorder);
        IReadOnlyList<Snapshot> snapshots = recorder?.Finish() ?? [];
        _meter.Arrived();
        ReadOnlySpan<Burst> received = _pipeline.Receive(_field, seed, warnings).AsSpan(known, scored);

        FrameStatistics sums = _meter.Finish(sent, received);
        return new FrameResult
        {
            Stream = _plan.Stream,
            Frame = frame,
            Statistics = probe is null ? sums : sums with { Twin = _twin!.Measure(frame, sums.Errors.Ratio, probe.Phase) },
            Warnings = warnings.Warnings,
            Symbols = output is { Symbols: true } ? SymbolRow.Of(_plan, first, sent, received) : [],
            Spectra = output is { Spectra: true } ? SpectrumRow.Of(_plan.Point, first, sent, received) : [],
            Snapshots = snapshots,
        };
    }

    private void Travel(long repeat, FrameSeed seed, WarningLog warnings, Action<int> passed, WaveformRecorder? recorder = null)
    {
        if (_plan.Recording is { } recording)
        {
            recording.Read((int)repeat, _field);
        }
        else
        {
            _pipeline.Channel.Apply(_field, seed, warnings, passed, recorder is null ? null : recorder.Entering);
        }
    }

    private void Learn(Training training)
    {
        if (_twin is null && training.Sent.Count > 0)
        {
            _pipeline.Train(training.Sent, training.Received);
        }

        _twin ??= new NoiselessTwin(_plan, _pipeline, _field, _meter.Fields, training);
    }
}
