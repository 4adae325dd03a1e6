using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Running;

namespace NftLinkSim.Metrics;

/// <summary>Folds a point's frames, given in frame order, into its row of results.</summary>
internal sealed class PointTotal(PointPlan plan)
{
    private readonly WarningLog _warnings = new();
    private FrameStatistics _sum;

    public void Add(FrameResult frame)
    {
        _sum += frame.Statistics;
        _warnings.Add(frame.Warnings);
    }

    public PointResult ToResult()
    {
        (double low, double high) = BinomialInterval.Of(_sum.BitErrors, _sum.Bits);
        return new PointResult
        {
            Point = plan.Point,
            Distance = plan.Link.Length,
            Bursts = _sum.Bursts,
            Bits = _sum.Bits,
            BitErrors = _sum.BitErrors,
            BerLow = low,
            BerHigh = high,
            Evm = _sum.Symbols.Decibels is { } evm ? new Decibels(evm) : null,
            LaunchPower = new Power(_sum.LaunchWatts / _sum.Bursts),
            ReceivedPower = new Power(_sum.ReceivedWatts / _sum.Bursts),
            LostEigenvalues = _sum.Spectra > 0 ? _sum.LostEigenvalues : null,
            ExtraEigenvalues = _sum.Spectra > 0 ? _sum.ExtraEigenvalues : null,
            Warnings = _warnings.Warnings,
        };
    }
}
