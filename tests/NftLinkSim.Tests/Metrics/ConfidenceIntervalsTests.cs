using MathNet.Numerics.Distributions;
using NftLinkSim.Metrics;

namespace NftLinkSim.Tests.Metrics;

public class ConfidenceIntervalsTests
{
    private const int Seeds = 200;
    private const int Bits = 64;

    // A burst, or a whole frame, is hit with some chance. Its bits are then wrong with a chance drawn evenly from 0 to twice the given one.
    [TestCase(32, 8, 0.3, 0.05, false)]
    [TestCase(4, 8, 0.3, 0.2, false)]
    [TestCase(1, 32, 0.3, 0.2, false)]
    [TestCase(1, 8, 1, 0.1, false)]
    [TestCase(64, 1, 0.1, 0.2, false)]
    [TestCase(16, 8, 0.01, 0.25, false)]
    [TestCase(16, 8, 0.03, 0.25, false)]
    [TestCase(32, 4, 0.2, 0.2, true)]
    [TestCase(4, 8, 1, 0.1, true)]
    public void The_interval_holds_the_ber_of_clustered_errors(int frames, int bursts, double hit, double wrong, bool shared)
    {
        int held = Enumerable.Range(0, Seeds).Count(seed =>
        {
            (var random, double chance) = (new Random(seed), 0);
            (FrameStatistics total, Spread spread) = Run(frames, bursts, burst =>
            {
                chance = shared && burst > 0 ? chance : random.NextDouble() < hit ? 2 * wrong * random.NextDouble() : 0;
                return (Binomial.Sample(random, chance, Bits), default);
            });
            (double low, double high) = ConfidenceIntervals.Ber(total, spread);
            return low <= hit * wrong && hit * wrong <= high;
        });

        Assert.That(held, Is.AtLeast(0.9 * Seeds));
    }

    [TestCase(32, 4, 0.002)]
    [TestCase(4, 8, 0.05)]
    [TestCase(1, 16, 0.05)]
    [TestCase(64, 1, 0.01)]
    public void For_independent_errors_the_interval_is_close_to_clopper_pearson(int frames, int bursts, double ber)
    {
        (bool Holds, double Widening)[] runs = [.. Enumerable.Range(0, Seeds).Select(seed =>
        {
            var random = new Random(seed);
            (FrameStatistics total, Spread spread) = Run(frames, bursts, _ => (Binomial.Sample(random, ber, Bits), default));
            (double low, double high) = ConfidenceIntervals.Ber(total, spread);
            (double exactLow, double exactHigh) = BinomialInterval.Of(total.BitErrors, total.Bits);
            return (low <= ber && ber <= high, (high - low) / (exactHigh - exactLow));
        })];

        Assert.That(runs.Count(run => run.Holds), Is.AtLeast(0.9 * Seeds));
        Assert.That(runs.Select(run => run.Widening).Order().ElementAt(Seeds / 2), Is.InRange(1, 1.2));
    }

    [Test]
    public void No_errors_give_the_bound_of_lost_bursts()
    {
        (FrameStatistics total, Spread spread) = Run(10, 8, _ => default);
        Assert.That(ConfidenceIntervals.Ber(total, spread), Is.EqualTo((0.0, (1 - Math.Pow(0.025, 1.0 / 80)) / 2)).Within(1e-12));
    }

    // The noise power of a burst, or of a whole frame, is log-normal with the mean 0.05. The gain is 0.8i.
    [TestCase(16, 8, 1, 0, false)]
    [TestCase(1, 8, 16, 0, false)]
    [TestCase(1, 16, 16, 0.5, false)]
    [TestCase(64, 1, 4, 1, false)]
    [TestCase(6, 8, 8, 0.5, true)]
    public void The_interval_holds_the_snr(int frames, int bursts, int symbols, double sigma, bool shared)
    {
        double truth = 10 * Math.Log10(0.64 / 0.05);
        int held = Enumerable.Range(0, Seeds).Count(seed =>
        {
            (var random, double rms) = (new Random(seed), 0);
            ErrorVector Symbol(int k) => ErrorVector.Of(1, new Complex(Normal.Sample(random, 0, rms), Normal.Sample(random, 0.8, rms)));
            (FrameStatistics total, Spread spread) = Run(frames, bursts, burst =>
            {
                rms = shared && burst > 0 ? rms : Math.Sqrt(0.025 * Math.Exp(Normal.Sample(random, -sigma * sigma / 2, sigma)));
                return (0, Enumerable.Range(0, symbols).Select(Symbol).Aggregate((a, b) => a + b));
            });
            (double low, double high) = ConfidenceIntervals.Snr(total with { Symbols = total.Bursts * symbols }, spread)!.Value;
            return low <= truth && truth <= high;
        });

        Assert.That(held, Is.InRange(0.9 * Seeds, Seeds - 1));
    }

    private static (FrameStatistics Total, Spread Frames) Run(int frames, int bursts, Func<int, (long Bits, ErrorVector Symbols)> errors)
    {
        (FrameStatistics total, Spread spread) = (default, default);
        for (int index = 0; index < frames; index++)
        {
            (long Bits, long BitErrors, ErrorVector Errors)[] units =
                [.. Enumerable.Range(0, bursts).Select(errors).Select(burst => ((long)Bits, burst.Bits, burst.Symbols))];
            var frame = new FrameStatistics
            {
                Bursts = bursts,
                Bits = bursts * Bits,
                BitErrors = units.Sum(unit => unit.BitErrors),
                Errors = units.Select(unit => unit.Errors).Aggregate((a, b) => a + b),
                BurstSpread = Spread.Of(units),
            };
            (total, spread) = (total + frame, spread + Spread.Of((frame.Bits, frame.BitErrors, frame.Errors)));
        }

        return (total, spread);
    }
}
