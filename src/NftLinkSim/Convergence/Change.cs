using MathNet.Numerics.Distributions;
using NftLinkSim.Diagnostics;

namespace NftLinkSim.Convergence;

/// <summary>How much a figure changes from one setting to another, with the half width of its 99 % interval, in dB.</summary>
internal readonly record struct Change(double Decibels, double Uncertainty)
{
    // A setting holds only if the whole interval lies below this, so that a change of 0.3 dB does not pass by chance.
    private const double Hidden = 0.2;

    // A setting moves the result only if a wider interval lies above this, since the runs are looked at again and again as they grow.
    private const double Harmless = 0.07;

    public Verdict Verdict => Math.Abs(Decibels) switch
    {
        > Significance.Decibels and var size when size - 1.5 * Uncertainty > Harmless => Verdict.Moves,
        <= Significance.Decibels and var size when size + Uncertainty < Hidden => Verdict.Holds,
        _ => Verdict.Undecided,
    };

    /// <summary>The ratio of the sums of paired values. Its spread is that of the pairs about this ratio.</summary>
    public static Change Of(double[] from, double[] to)
    {
        (int count, double before, double after) = (from.Length, from.Average(), to.Average());
        double variance = from.Zip(to, (a, b) => Math.Pow(b / after - a / before, 2)).Sum() / (count - 1) / count;
        return new(10 * Math.Log10(after / before), 10 / Math.Log(10) * Math.Sqrt(variance) * StudentT.InvCDF(0, 1, count - 1, 0.995));
    }
}
