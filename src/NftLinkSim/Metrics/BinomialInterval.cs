namespace NftLinkSim.Metrics;

/// <summary>
/// The exact 95 % interval of a probability, from k events in n trials (Clopper and Pearson): P(X ≥ k) = 2.5 % at its lower end and
/// P(X ≤ k) = 2.5 % at its upper end. The tails are summed directly, which keeps their relative accuracy at any n.
/// </summary>
internal static class BinomialInterval
{
    private const double Tail = 0.025;
    private const double Negligible = 1e-18;

    public static (double Low, double High) Of(long events, long trials) =>
        (events == 0 ? 0 : Solve(events - 1, trials, 1 - Tail), events == trials ? 1 : Solve(events, trials, Tail));

    // Bisects down to neighbouring doubles; P(X ≤ k) falls as p rises.
    private static double Solve(long k, long n, double probability)
    {
        (double low, double high, double p) = (0, 1, 0.5);
        while (low < p && p < high)
        {
            (low, high) = AtMost(k, n, p) > probability ? (p, high) : (low, p);
            p = (low + high) / 2;
        }

        return p;
    }

    // P(X ≤ k), from both tails in units of P(X = k), so that no factorial is needed. Counting failures mirrors the upper tail.
    private static double AtMost(long k, long n, double p)
    {
        double atMost = 1 + Below(k, n, (1 - p) / p);
        return atMost / (atMost + Below(n - k, n, p / (1 - p)));
    }

    // P(X < k)/P(X = k), by P(j − 1)/P(j) = odds·j/(n − j + 1). It stops early once it is so large that the other tail cannot matter.
    private static double Below(long k, long n, double odds)
    {
        (double sum, double term) = (0, 1);
        for (long j = k; j > 0 && term > Negligible * sum && sum < 1 / Negligible; j--)
        {
            term *= odds * j / (n - j + 1);
            sum += term;
        }

        return sum;
    }
}
