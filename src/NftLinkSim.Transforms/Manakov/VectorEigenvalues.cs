using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// The discrete spectrum of two polarisations. Each train of impulses is only of second order, so a root near the real axis may lie on
/// the wrong side of it. The search takes the coarsest train if that cannot have happened, and the finest otherwise.
/// </summary>
internal static class VectorEigenvalues
{
    public static DiscreteSpectrum Solve(
        Scratch scratch, TimeGrid grid, Discretization signal, ReadOnlySpan<Complex> guesses, List<NftWarning> warnings)
    {
        ISweep fine = new VectorSweep(scratch, signal.Fine), coarse = new VectorSweep(scratch, signal.Coarse);
        if (signal.Coarsest is not KickTrain train)
        {
            return EigenvalueSolver.Solve(scratch, grid, signal, fine, coarse, guesses, warnings);
        }

        ISweep coarsest = new VectorSweep(scratch, train);
        var axis = new AxisScan(scratch, coarsest);

        // The coarsest train's error is 4/3 of its difference from the next, and the finest one's is 1/3. Both factors have a margin.
        if (axis.Tracker.NearestOnAxis.Distance > axis.Spacing && UnsafeDips(axis, coarsest, coarse, factor: 2).Length == 0)
        {
            Complex[] quick = EigenvalueSolver.FindRoots(coarsest, axis, guesses, signal.Peak);
            RootEstimate[] refined = RootEstimate.FromThree(signal, coarsest, coarse, fine, quick);
            if (quick.Length == axis.Count && Array.TrueForAll(refined, root => root.LogError < 1))
            {
                return EigenvalueSolver.Describe(grid, signal, new(coarsest, axis, quick, [.. refined], Refine), warnings);
            }
        }

        axis = new AxisScan(scratch, fine);
        Complex[] roots = EigenvalueSolver.FindRoots(fine, axis, guesses, signal.Peak);
        List<RootEstimate> found = [.. Refine(roots)];
        foreach (Complex dip in UnsafeDips(axis, fine, coarse, factor: 1))
        {
            RootEstimate root = Refine([dip])[0];
            if (root.Root.Imaginary > -root.Error && root.LogError < 1
                && found.TrueForAll(known => (known.Root - root.Root).Magnitude > known.Error + root.Error + 1e-9 * axis.Spacing))
            {
                found.Add(root);
            }
        }

        return EigenvalueSolver.Describe(grid, signal, new(fine, axis, roots, found, Refine), warnings);

        RootEstimate[] Refine(Complex[] starts) => RootEstimate.FromThree(signal, fine, coarse, coarsest, starts);
    }

    /// <summary>
    /// The dips of |A| on the axis that its error could take to 0. If there is none, the count is that of the signal (Rouché's theorem).
    /// The error is taken as a factor times the difference from another train.
    /// </summary>
    private static Complex[] UnsafeDips(AxisScan axis, ISweep scanned, ISweep other, double factor)
    {
        Complex[] dips = axis.Dips(), values = new Complex[dips.Length], slopes = new Complex[dips.Length];
        var others = new Complex[dips.Length];
        other.Evaluate(dips, others, slopes);
        scanned.Evaluate(dips, values, slopes);
        return [.. dips.Where((_, k) =>
            factor * (others[k] - values[k]).Magnitude + axis.Spacing * slopes[k].Magnitude > values[k].Magnitude)];
    }
}
