namespace NftLinkSim.Metrics;

/// <summary>
/// What a decoder that assumes circular Gaussian noise leaves unknown, in nats, for each noise variance of a fixed ladder:
/// Σ −ln p(label | r), and the same summed over the label's bits one by one. Each rung gives an achievable rate, so no variance
/// has to be estimated from a frame's own few symbols, which would raise the rate.
/// </summary>
internal readonly record struct InformationLoss(Sums Symbolwise, Sums Bitwise)
{
    /// <summary>On rung n the variance is the constellation's own, over 2^(n/2 + <see cref="FirstExponent"/>).</summary>
    public const int Rungs = 60;

    public const int FirstExponent = -10;

    private const int Reach = 3;
    private const int Subdivisions = 64;

    public static InformationLoss operator +(InformationLoss a, InformationLoss b) =>
        new(a.Symbolwise + b.Symbolwise, a.Bitwise + b.Bitwise);

    public InformationLoss Code(ValueCoder coder) => new(coder.Code(Symbolwise), coder.Code(Bitwise));

    /// <summary>In bits a symbol.</summary>
    public double MutualInformation(long symbols, double entropy) => Rate(Symbolwise, symbols, entropy);

    /// <summary>In bits a symbol.</summary>
    public double Gmi(long symbols, double entropy) => Rate(Bitwise, symbols, entropy);

    private static double Rate(Sums loss, long symbols, double entropy) =>
        Math.Clamp(entropy - Least(loss) / (symbols * Math.Log(2)), 0, entropy);

    // The least loss between the rungs, from the polynomial through the seven nearest.
    private static double Least(Sums loss)
    {
        int best = Enumerable.Range(0, Rungs).MinBy(rung => loss[rung]);
        double least = loss[best];
        if (least <= 0 || best is < Reach or >= Rungs - Reach)
        {
            return least;
        }

        for (int step = -Subdivisions; step <= Subdivisions; step++)
        {
            double value = 0;
            for (int i = -Reach; i <= Reach; i++)
            {
                double term = loss[best + i];
                for (int j = -Reach; j <= Reach; j++)
                {
                    term *= j == i ? 1 : ((double)step / Subdivisions - j) / (i - j);
                }

                value += term;
            }

            least = Math.Min(least, value);
        }

        return least;
    }
}
