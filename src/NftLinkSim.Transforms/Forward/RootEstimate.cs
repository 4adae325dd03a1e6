using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>A root of a with ln b and ln a′ there, and the estimated errors of the root and of those logarithms.</summary>
internal readonly record struct RootEstimate(Complex Root, Complex LogB, Complex LogSlope, double Error, double LogError)
{
    /// <summary>The most by which a change of the signal of unit area moves the root.</summary>
    public double Sensitivity { get; private init; }

    /// <summary>Solves for each root on both trains of a discretisation, and combines the two.</summary>
    [MethodImpl(Simd.Hot)]
    public static RootEstimate[] From(Discretization signal, Sweep fine, Sweep coarse, Complex[] roots)
    {
        RootEstimate[] best = Polish(fine, roots), rough = Polish(coarse, roots);

        // Without extrapolation the weighted difference is the error itself, and needs a margin to bound it.
        double weight = signal.Correction > 0 ? signal.Weight : 2 * signal.Weight;
        for (int k = 0; k < roots.Length; k++)
        {
            Complex shift = best[k].Root - rough[k].Root;
            Complex logB = Principal(best[k].LogB - rough[k].LogB), logSlope = Principal(best[k].LogSlope - rough[k].LogSlope);

            // If the coarse root is lost, or might be a neighbour's, the expansion in h does not hold yet.
            double room = Math.Min(Gap(roots, k), Math.Abs(roots[k].Imaginary) + 1 / (fine.Train.Step * fine.Train.Count)) / 2;
            bool paired = shift.Magnitude + rough[k].Error < room && double.IsFinite(logB.Real);
            best[k] = paired
                ? best[k] with
                {
                    Root = best[k].Root + signal.Correction * shift,
                    LogB = best[k].LogB + signal.Correction * logB,
                    LogSlope = best[k].LogSlope + signal.Correction * logSlope,
                    Error = weight * shift.Magnitude + best[k].Error,
                    LogError = weight * (logB.Magnitude + logSlope.Magnitude),
                }
                : best[k] with { Error = room, LogError = 1 };
        }

        return best;
    }

    /// <summary>
    /// Adds the effect of the tails beyond the window, taken to stay as high as the edge samples. To first order, the right one moves
    /// the root by (b/a′)∫q·e^(2iλt)dt, and the left one likewise with 1/b.
    /// </summary>
    public RootEstimate WithTails(TimeGrid grid, Split samples)
    {
        double rate = 2 * Root.Imaginary, reach = 1 / (rate + 1 / grid.Length), area = reach * SignalChecks.Edge(samples);
        double left = Math.Exp(Math.Log(samples[0].Magnitude) - LogB.Real - LogSlope.Real + rate * grid.Start);
        double right = Math.Exp(Math.Log(samples[grid.Count - 1].Magnitude) + LogB.Real - LogSlope.Real - rate * grid.End);
        double shift = reach * (left + right), lever = 2 * Math.Max(-grid.Start, grid.End) + grid.Length;
        return this with { Error = Error + shift, LogError = LogError + lever * shift + area * area };
    }

    /// <summary>Adds the effect of a change of the signal within the window.</summary>
    /// <param name="area">∫|δq|dt.</param>
    /// <param name="lever">By how much ln b and ln a′ move with the root.</param>
    public RootEstimate WithChange(double area, double lever) =>
        this with { Error = Error + Sensitivity * area, LogError = LogError + (1 + lever * Sensitivity) * area };

    /// <summary>The distance from one root to the nearest other.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Gap(ReadOnlySpan<Complex> roots, int k)
    {
        double least = double.PositiveInfinity;
        for (int j = 0; j < roots.Length; j++)
        {
            Complex gap = roots[j] - roots[k];
            least = j == k ? least : Math.Min(least, gap.Norm());
        }

        return Math.Sqrt(least);
    }

    private static Complex Principal(Complex logarithm) => new(logarithm.Real, Math.IEEERemainder(logarithm.Imaginary, Math.Tau));

    /// <summary>Plain Newton steps, which may cross the real axis. The error is the size of the last one.</summary>
    [MethodImpl(Simd.Hot)]
    private static RootEstimate[] Polish(Sweep sweep, Complex[] starts)
    {
        int count = starts.Length;
        Complex[] roots = [.. starts], values = new Complex[count], slopes = new Complex[count], logarithms = new Complex[count];
        double floor = 1 / (sweep.Train.Step * sweep.Train.Count);
        bool moving = count > 0;
        for (int iteration = 0; moving && iteration < 8; iteration++)
        {
            sweep.Evaluate(roots, values, slopes);
            moving = false;
            for (int k = 0; k < count; k++)
            {
                roots[k] -= values[k] /= slopes[k];
                moving |= values[k].Magnitude > 1e-11 * (Math.Abs(roots[k].Imaginary) + floor);
            }
        }

        double[] gains = new double[count];
        sweep.LogNormingConstants(roots, logarithms, gains);
        var estimates = new RootEstimate[count];
        for (int k = 0; k < count; k++)
        {
            estimates[k] = new(roots[k], logarithms[k], Complex.Log(slopes[k]) + sweep.Train.LogFactor(roots[k]), values[k].Magnitude, 0)
            {
                Sensitivity = gains[k] / slopes[k].Magnitude,
            };
        }

        return estimates;
    }
}
