using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;
using NftLinkSim.Transforms;

namespace NftLinkSim.Diagnostics;

/// <summary>The warnings that follow from a point's totals. docs/results.md gives their limits.</summary>
internal static class RunChecks
{
    private const int FewestErrors = 10;
    private const int AmpleErrors = 100;

    public static IEnumerable<SimulationWarning> Of(PointPlan plan, FrameStatistics total)
    {
        bool nft = plan.Modulator.Type.Implementation.IsAssignableTo(typeof(INftModulator));
        SimulationWarning?[] warnings =
        [
            nft ? EdgeChecks.Bursts(plan, total) : null,
            EdgeChecks.Grid(plan, total),
            nft ? PathAverageCheck.Of(plan, total) : null,
            TooFewErrors(total),
        ];
        return warnings.OfType<SimulationWarning>();
    }

    private static SimulationWarning? TooFewErrors(FrameStatistics total)
    {
        if (total.BitErrors >= FewestErrors)
        {
            return null;
        }

        (double low, double high) = BinomialInterval.Of(total.BitErrors, total.Bits);
        long bursts = total.Bursts * AmpleErrors / Math.Max(1, total.BitErrors);
        string errors = total.BitErrors == 1 ? "1 error" : $"{total.BitErrors} errors";
        return new("too-few-errors", "bursts", total.BitErrors == 0
            ? $"With no errors in {total.Bits} bits, the BER is only known to be below {Text.Of(high, 2)}. "
                + $"If you need it, try bursts={bursts}; the EVM and the SNR need no errors."
            : $"With {errors} in {total.Bits} bits, the BER may be anything from {Text.Of(low, 2)} to {Text.Of(high, 2)}. "
                + $"Try bursts={bursts}, for about {AmpleErrors} errors.");
    }
}
