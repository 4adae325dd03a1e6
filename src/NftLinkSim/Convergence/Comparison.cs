using NftLinkSim.Metrics;

namespace NftLinkSim.Convergence;

/// <summary>
/// The same short runs with two numerical settings. The EVM counts too, since the SNR leaves out a rotation of all symbols.
/// </summary>
internal sealed record Comparison(Change Snr, Change Evm, long Bursts)
{
    // Figures beyond 60 dB count as 60 dB. Without this floor, no link without noise could pass.
    private const double Floor = 1e-6;

    public Verdict Verdict => (Verdict)Math.Max((int)Snr.Verdict, (int)Evm.Verdict);

    public static Comparison Of(FrameStatistics[] from, FrameStatistics[] to)
    {
        Change Compare(Func<FrameStatistics, double> error) =>
            Change.Of([.. from.Select(run => Math.Max(Floor, error(run)))], [.. to.Select(run => Math.Max(Floor, error(run)))]);

        // A run whose signal is lost in its noise has no SNR, and neither has one without error; the EVM tells which it is.
        Change noise = Compare(run => run.Errors.SnrDecibels(run.Symbols) is { } snr ? Math.Pow(10, -snr / 10) : run.Errors.Ratio);
        return new(noise with { Decibels = -noise.Decibels }, Compare(run => run.Errors.Ratio), from.Sum(run => run.Bursts));
    }
}
