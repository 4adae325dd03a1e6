using CsCheck;
using MathNet.Numerics;
using NftLinkSim.Metrics;

namespace NftLinkSim.Tests.Metrics;

public class BinomialIntervalTests
{
    [Test]
    public void Each_end_leaves_a_tail_of_two_and_a_half_percent() =>
        Gen.Int[2, 3000].SelectMany(n => Gen.Int[1, n - 1].Select(k => (k, n))).Sample(
            count =>
            {
                (int k, int n) = count;
                (double low, double high) = BinomialInterval.Of(k, n);
                Assert.That(SpecialFunctions.BetaRegularized(k, n - k + 1, low), Is.EqualTo(0.025).Within(1e-9));
                Assert.That(SpecialFunctions.BetaRegularized(k + 1, n - k, high), Is.EqualTo(0.975).Within(1e-9));
            },
            seed: "0000000000001",
            threads: 1);

    [Test]
    public void No_errors_give_an_upper_bound_and_all_errors_a_lower_one([Values(1, 7, 4096)] int n)
    {
        double root = Math.Pow(0.025, 1.0 / n);

        Assert.That(BinomialInterval.Of(0, n), Is.EqualTo((0.0, 1 - root)).Within(1e-14));
        Assert.That(BinomialInterval.Of(n, n), Is.EqualTo((root, 1.0)).Within(1e-14));
    }

    [Test]
    public void Huge_counts_reach_the_limits_of_poisson_and_gauss()
    {
        const long N = 1_000_000_000_000;
        (double low, double high) = BinomialInterval.Of(3, N);
        Assert.That(SpecialFunctions.GammaLowerRegularized(3, low * N), Is.EqualTo(0.025).Within(1e-10));
        Assert.That(SpecialFunctions.GammaLowerRegularized(4, high * N), Is.EqualTo(0.975).Within(1e-10));

        (low, high) = BinomialInterval.Of(100_000_000, 1_000_000_000);
        Assert.That((high - low) / 2, Is.EqualTo(1.959964 * Math.Sqrt(0.09 / 1e9)).Within(0.01).Percent);
    }
}
