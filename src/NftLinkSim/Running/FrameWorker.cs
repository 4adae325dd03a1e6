using NftLinkSim.Abstractions;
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
    private readonly FieldMeter _fieldMeter;
    private readonly InformationMeter _informationMeter;
    private readonly WarningLog _pilotWarnings = new();
    private NoiselessTwin? _twin;
    private bool _trained;

    public FrameWorker(PointPlan plan)
    {
        (_plan, _pipeline, _field) = (plan, plan.CreatePipeline(), new Field(plan.Grid));
        (_fieldMeter, _informationMeter) = (new FieldMeter(plan.Grid), new InformationMeter(_pipeline.Modulator.Constellation));
        _pipeline.Calibrate(_field, plan.Seed(FrameSeed.Pilot), _pilotWarnings);
    }

    public Training SendTraining(long frame, CancellationToken cancellation)
    {
        FrameSeed seed = _plan.Seed(frame);
        var warnings = new WarningLog();
        Burst[] sent = _pipeline.Transmit(_field, seed, warnings);
        _pipeline.Channel.Apply(_field, seed, warnings, _ => cancellation.ThrowIfCancellationRequested());
        return new Training(sent, _pipeline.Receive(_field, seed, warnings), warnings.Warnings);
    }

    /// <summary>Simulates a whole frame, and scores as many of its first bursts as the scenario still asks for.</summary>
    public FrameResult Score(long frame, Training training, bool keepRows, CancellationToken cancellation = default)
    {
        if (!_trained && training.Sent.Count > 0)
        {
            _pipeline.Train(training.Sent, training.Received);
            _trained = true;
        }

        var warnings = new WarningLog();
        if (frame == 0)
        {
            warnings.Add([.. _pilotWarnings.Warnings, .. training.Warnings]);
        }

        FrameSeed seed = _plan.Seed(frame);
        long first = frame * _plan.Grid.BurstsPerFrame;
        int scored = _plan.BurstsOf(frame);
        OutputOptions? output = keepRows ? _plan.Scenario.Output : null;

        ReadOnlySpan<Burst> sent = _pipeline.Transmit(_field, seed, warnings).AsSpan(0, scored);
        (double launched, double squared, double peak) = FieldMeter.Powers(_field, scored);
        EdgePower atLaunch = _fieldMeter.Measure(_field), afterFiber = atLaunch;
        PowerSpectrum spectrum = _fieldMeter.Spectrum();
        double[] edgeShares = FieldMeter.EdgeShares(_field, scored);
        bool hasTwin = first < NoiselessTwin.Bursts && _plan.Trial.Noise == NoiseMode.ByFrame;
        GridEdgeProbe? probe = hasTwin ? new GridEdgeProbe(_pipeline.Channel, _field, _fieldMeter) : null;
        WaveformRecorder? recorder = frame < output?.WaveformFrames ? new(_plan.Point, frame, _pipeline.Channel, _field) : null;
        _pipeline.Channel.Apply(_field, seed, warnings, place =>
        {
            cancellation.ThrowIfCancellationRequested();
            recorder?.Passed(place);
            probe?.Passed(place);
            afterFiber = place == _pipeline.Channel.LastFiber ? _fieldMeter.Measure(_field) : afterFiber;
        });
        IReadOnlyList<Snapshot> snapshots = recorder?.Finish() ?? [];
        double arrived = FieldMeter.Powers(_field, scored).Watts;
        ReadOnlySpan<Burst> received = _pipeline.Receive(_field, seed, warnings).AsSpan(0, scored);

        var statistics = FrameStatistics.Of(sent, received, _plan.BitsPerBurst);
        _twin ??= new NoiselessTwin(_plan, _pipeline, _field, _fieldMeter, training);
        return new FrameResult
        {
            Stream = _plan.Stream,
            Frame = frame,
            Statistics = statistics with
            {
                Information = _informationMeter.Measure(sent, received),
                LaunchWatts = launched,
                LaunchSquaredWatts = squared,
                PeakWatts = peak,
                LaunchSpectrum = spectrum,
                AtLaunch = atLaunch,
                AfterFiber = afterFiber,
                ByEdge = ErrorsByEdge.Of(edgeShares, sent, received),
                Twin = probe is null ? default : _twin.Measure(frame, statistics.Errors.Ratio, probe.Phase),
                ReceivedWatts = arrived,
            },
            Warnings = warnings.Warnings,
            Symbols = output is { Symbols: true } ? SymbolRow.Of(_plan.Point, first, sent, received) : [],
            Spectra = output is { Spectra: true } ? SpectrumRow.Of(_plan.Point, first, sent, received) : [],
            Snapshots = snapshots,
        };
    }
}
