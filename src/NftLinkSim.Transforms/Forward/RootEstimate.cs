using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>A root of a with b and ln a′ there, the estimated error of the root, and the relative error of the other two.</summary>
internal readonly record struct RootEstimate(Complex Root, NormingConstant B, Complex LogSlope, double Error, double LogError)
{
    public Complex LogB => B.Log;

    /// <summary>The most by which a change of the signal of unit area moves the root.</summary>
    public double Sensitivity { get; private init; }

    /// <summary>Solves for each root on both trains of a discretisation, and combines the two.</summary>
    public static RootEstimate[] From(Discretization signal, ISweep fine, ISweep coarse, Complex[] roots)
    {
        // Without extrapolation the weighted difference is the error itself, and needs a margin to bound it.
        double weight = signal.Correction > 0 ? signal.Weight : 2 * signal.Weight;
        return Combine(Polish(fine, roots), Polish(coarse, roots), Rooms(fine, roots), signal.Correction, weight);
    }

    /// <summary>The same for three trains of second order, in rising or falling order. The roots are the first one's.</summary>
    public static RootEstimate[] FromThree(Discretization signal, ISweep first, ISweep middle, ISweep last, Complex[] roots)
    {
        // The roots move in proportion to h², so two trains tell where to start on the third.
        RootEstimate[] one = Polish(first, roots), two = Polish(middle, roots);
        double ratio = Math.Pow(middle.Step / first.Step, 2);
        RootEstimate[] three = Polish(last, [.. one.Zip(two, (x, y) => y.Root + ratio * (y.Root - x.Root))]);
        (RootEstimate[] fine, RootEstimate[] coarsest) = ratio > 1 ? (one, three) : (three, one);
        double[] rooms = Rooms(first, roots);
        return Combine(
            Combine(fine, two, rooms, signal.Correction, weight: 0), Combine(two, coarsest, rooms, signal.Correction, weight: 0),
            rooms, Discretization.SecondWeight, Discretization.SecondWeight);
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

    /// <summary>How far each root may move between trains. Beyond that it is lost, or might be a neighbour's.</summary>
    private static double[] Rooms(ISweep sweep, Complex[] roots) =>
        [.. roots.Select((root, k) => Math.Min(Gap(roots, k), Math.Abs(root.Imaginary) + 1 / (sweep.Step * sweep.Count)) / 2)];

    /// <summary>Adds a multiple of the difference from the rough values, and takes another multiple of it as the error.</summary>
    [MethodImpl(Simd.Hot)]
    private static RootEstimate[] Combine(RootEstimate[] best, RootEstimate[] rough, double[] rooms, double correction, double weight)
    {
        var combined = new RootEstimate[best.Length];
        for (int k = 0; k < best.Length; k++)
        {
            Complex shift = best[k].Root - rough[k].Root, logSlope = NormingConstant.Principal(best[k].LogSlope - rough[k].LogSlope);
            (NormingConstant b, double change) = best[k].B.Extrapolate(rough[k].B, correction);

            // For a root that has left its room, the expansion in h does not hold yet.
            bool paired = shift.Magnitude + rough[k].Error < rooms[k] && double.IsFinite(change);
            combined[k] = paired
                ? best[k] with
                {
                    Root = best[k].Root + correction * shift,
                    B = b,
                    LogSlope = best[k].LogSlope + correction * logSlope,
                    Error = weight * shift.Magnitude + best[k].Error,
                    LogError = weight * (change + logSlope.Magnitude) + best[k].LogError,
                }
                : best[k] with { Error = rooms[k], LogError = 1 };
        }

        return combined;
    }

    /// <summary>Plain Newton steps, which may cross the real axis. The error is the size of the last one.</summary>
    [MethodImpl(Simd.Hot)]
    private static RootEstimate[] Polish(ISweep sweep, Complex[] starts)
    {
        int count = starts.Length;
        Complex[] roots = [.. starts], values = new Complex[count], slopes = new Complex[count];
        double floor = 1 / (sweep.Step * sweep.Count);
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
        var constants = new NormingConstant[count];
        sweep.NormingConstants(roots, constants, gains);
        var estimates = new RootEstimate[count];
        for (int k = 0; k < count; k++)
        {
            estimates[k] = new(roots[k], constants[k], Complex.Log(slopes[k]) + sweep.LogFactor(roots[k]), values[k].Magnitude, 0)
            {
                Sensitivity = gains[k] / slopes[k].Magnitude,
            };
        }

        return estimates;
    }
}
