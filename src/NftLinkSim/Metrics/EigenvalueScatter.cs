using System.Numerics;

namespace NftLinkSim.Metrics;

/// <summary>
/// Sums over the offsets δ of received eigenvalues from those sent: their number and Σδ for each carrier, and Σδ² for all.
/// </summary>
internal readonly record struct EigenvalueScatter(Sums Counts, Sums Re, Sums Im, double ReSquared, double ImSquared)
{
    public double? VarianceRe => Pooled(Re, ReSquared);

    public double? VarianceIm => Pooled(Im, ImSquared);

    public static EigenvalueScatter Of(IReadOnlyList<(int Carrier, Complex Offset)> offsets)
    {
        int carriers = offsets.Count == 0 ? 0 : offsets.Max(offset => offset.Carrier) + 1;
        double[] counts = new double[carriers], re = new double[carriers], im = new double[carriers];
        double reSquared = 0, imSquared = 0;
        foreach ((int carrier, Complex offset) in offsets)
        {
            counts[carrier]++;
            re[carrier] += offset.Real;
            im[carrier] += offset.Imaginary;
            reSquared += offset.Real * offset.Real;
            imSquared += offset.Imaginary * offset.Imaginary;
        }

        return new(new Sums(counts), new Sums(re), new Sums(im), reSquared, imSquared);
    }

    public static EigenvalueScatter operator +(EigenvalueScatter a, EigenvalueScatter b) =>
        new(a.Counts + b.Counts, a.Re + b.Re, a.Im + b.Im, a.ReSquared + b.ReSquared, a.ImSquared + b.ImSquared);

    public EigenvalueScatter Code(ValueCoder coder) =>
        new(coder.Code(Counts), coder.Code(Re), coder.Code(Im), coder.Code(ReSquared), coder.Code(ImSquared));

    // Each carrier's own mean takes one degree of freedom.
    private double? Pooled(Sums sums, double squares)
    {
        double freedom = 0;
        for (int carrier = 0; carrier < Counts.Count; carrier++)
        {
            if (Counts[carrier] > 0)
            {
                squares -= sums[carrier] * sums[carrier] / Counts[carrier];
                freedom += Counts[carrier] - 1;
            }
        }

        return freedom > 0 ? Math.Max(0, squares) / freedom : null;
    }
}
