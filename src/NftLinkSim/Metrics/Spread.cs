using MathNet.Numerics.Distributions;

namespace NftLinkSim.Metrics;

/// <summary>
/// How units of a run, its bursts or its frames, differ from one another. Each unit gives the six values v = (bits, bit errors,
/// Σ|s|², Σ|e|², Re Σe·s*, Im Σe·s*), and the sums of their products give the variance of any linear function of their totals.
/// </summary>
/// <param name="Units">The number of units.</param>
/// <param name="WithErrors">The number of those that have a bit error.</param>
/// <param name="Products">Σvᵢvⱼ for j ≤ i.</param>
internal readonly record struct Spread(long Units, long WithErrors, Sums Products)
{
    private const int Values = 6;

    public static Spread Of(params ReadOnlySpan<(long Bits, long BitErrors, ErrorVector Errors)> units)
    {
        double[] products = new double[Values * (Values + 1) / 2];
        long withErrors = 0;
        foreach ((long bits, long bitErrors, ErrorVector errors) in units)
        {
            ReadOnlySpan<double> v = [bits, bitErrors, errors.Sent, errors.Error, errors.Cross, errors.CrossIm];
            withErrors += Math.Sign(bitErrors);
            for (int i = 0, place = 0; i < Values; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    products[place++] += v[i] * v[j];
                }
            }
        }

        return new(units.Length, withErrors, new Sums(products));
    }

    public static Spread operator +(Spread a, Spread b) => new(a.Units + b.Units, a.WithErrors + b.WithErrors, a.Products + b.Products);

    public Spread Code(ValueCoder coder) => new(coder.Code(Units), coder.Code(WithErrors), coder.Code(Products));

    /// <summary>The variance of Σa·v, for weights a that make this sum 0; 0 where one unit cannot show any.</summary>
    public double Variance(ReadOnlySpan<double> weights)
    {
        double sum = 0;
        for (int i = 0, place = 0; i < Values; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                sum += (i == j ? 1 : 2) * weights[i] * weights[j] * Products[place++];
            }
        }

        return Units > 1 ? sum * Units / (Units - 1) : 0;
    }

    /// <summary>Student's 97.5 % quantile for a variance from these units, with at most so many degrees of freedom.</summary>
    public double Quantile(long freedom) => StudentT.InvCDF(0, 1, Math.Clamp(Math.Min(Units - 1, freedom), 1, 1000), 0.975);
}
