using System.Collections.ObjectModel;
using NftLinkSim.Abstractions;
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
        (double low, double high) = ConfidenceIntervals.Ber(_sum, _frames);
        (double Low, double High)? snrInterval = ConfidenceIntervals.Snr(_sum, _frames);
        int bitsPerSymbol = (int)(_sum.Bits / _sum.Symbols);
        return new PointResult
        {
            Point = plan.Point,
            Swept = plan.Sweep?.CellsAt(plan.Point) ?? ReadOnlyDictionary<string, object?>.Empty,
            IsComplete = IsComplete,
            Distance = plan.Link.Length,
            Bursts = _sum.Bursts,
            Bits = _sum.Bits,
            BitErrors = _sum.BitErrors,
            BerLow = low,
            BerHigh = high,
            Symbols = _sum.Symbols,
            SymbolErrors = _sum.SymbolErrors,
            Evm = _sum.Errors.Decibels is { } evm ? new Decibels(evm) : null,
            Snr = _sum.Errors.SnrDecibels(_sum.Symbols) is { } snr ? new Decibels(snr) : null,
            SnrLow = snrInterval is { Low: var snrLow } ? new Decibels(snrLow) : null,
            SnrHigh = snrInterval is { High: var snrHigh } ? new Decibels(snrHigh) : null,
            MutualInformation = _sum.Information.MutualInformation(_sum.Symbols, bitsPerSymbol),
            Gmi = _sum.Information.Gmi(_sum.Symbols, bitsPerSymbol),
            LaunchPower = new Power(_sum.LaunchWatts / _sum.Bursts),
            ReceivedPower = new Power(_sum.ReceivedWatts / _sum.Bursts),
            Papr = _sum.LaunchWatts > 0 ? new Decibels(10 * Math.Log10(_sum.PeakWatts * _sum.Bursts / _sum.LaunchWatts)) : null,
            Bandwidth = _sum.LaunchSpectrum.Bandwidth99 is { } width ? new Frequency(width * plan.Grid.SampleRate.Hertz) : null,
            BitRate = plan.BitRate,
            LostEigenvalues = _sum.Spectra > 0 ? _sum.LostEigenvalues : null,
            ExtraEigenvalues = _sum.Spectra > 0 ? _sum.ExtraEigenvalues : null,
            EigenvalueVarianceRe = _sum.Eigenvalues.VarianceRe,
            EigenvalueVarianceIm = _sum.Eigenvalues.VarianceIm,
            Warnings = [.. _warnings.Warnings, .. _sum.OtherReading.Hints(plan.Stages.OtherReceiverSetting, _sum), .. RunChecks.Of(plan, _sum)],
        };
    }

    private void Code(ValueCoder coder) => (_sum, _frames) = (_sum.Code(coder), _frames.Code(coder));
}
