using System.Numerics;
using System.Runtime.InteropServices;

namespace NftLinkSim.Transforms;

/// <summary>The discrete spectrum: count the roots, find that many, refine them, and say what is doubtful.</summary>
internal static class EigenvalueSolver
{
    // A root with |Im λ|·window below this is called next to the axis: a soliton ten times as long as the window.
    private const double AxisBand = 0.05;

    // Two roots closer than this share of their height are called nearly double.
    private const double DoubleRootGap = 0.01;

    public static DiscreteSpectrum Solve(
        Scratch scratch, TimeGrid grid, Discretization signal, ReadOnlySpan<Complex> guesses, List<NftWarning> warnings)
    {
        Sweep fine = new(scratch, signal.Fine), coarse = new(scratch, signal.Coarse);
        var axis = new AxisScan(scratch, fine);
        Complex[] roots = FindRoots(fine, axis, guesses, ceiling: 1.5 * signal.Peak);
        List<RootEstimate> found = [.. RootEstimate.From(signal, fine, coarse, roots)];
        int missing = axis.Count - roots.Length;

        // A root just below the axis is not counted, but is as near to being a soliton as one just above.
        double band = AxisBand / grid.Length;
        List<RootEstimate> onAxis = found.FindAll(root => root.Root.Imaginary < band);
        if (onAxis.Count == 0 && axis.Tracker.NearestOnAxis.Distance < 2 * band)
        {
            onAxis.AddRange(
                RootEstimate.From(signal, fine, coarse, [axis.Tracker.NearestOnAxis.Xi]).Where(root => root.Root.Imaginary > -band));
        }

        // Cutting the tails off moves a root by about the amplitude at the cut.
        double blur = Math.Min(band, SignalChecks.Edge(signal.Samples) + 1e-9 * band);
        bool IsUnresolved(RootEstimate root) => root.Root.Imaginary < Math.Min(band, 3 * root.Error + blur);
        found.RemoveAll(IsUnresolved);
        warnings.AddRange(onAxis.Select(root => new NftWarning(NftWarningKind.RootOnRealAxis,
            $"a({Text.Of(Math.Abs(root.Root.Real) < 3 * root.Error + blur ? 0 : root.Root.Real)}) ≈ 0: a root lies "
            + $"{Text.Of(Math.Abs(root.Root.Imaginary), 2)} from the real axis, and is {(IsUnresolved(root) ? "not " : "")}listed as an "
            + "eigenvalue. b/a has a pole there, and the smallest change to the signal makes or removes a soliton.")));

        SortByHeight(found);
        WarnOfDoubtfulRoots(found, grid, warnings);
        found = found.ConvertAll(root => root.WithTails(grid, signal.Samples));
        (double radiation, double quadratureError) = axis.Radiation();
        double solitons = 4 * found.Sum(root => root.Root.Imaginary);

        // The impulses obey a trace formula of their own exactly, with (2/h)·Σ½ln(1 + |Q|²) for the energy.
        double imbalance = 2 * KickTrain.LogNorm(signal.Fine.Kicks) / signal.Fine.Step - 4 * roots.Sum(root => root.Imaginary) - radiation;
        double tolerance = 4 * quadratureError + 1e-6 * signal.Energy + 1e-12 / signal.Fine.Step;
        bool complete = missing == 0 && !axis.Tracker.GaveUp && Math.Abs(imbalance) <= tolerance;
        if (!complete)
        {
            warnings.Add(new(NftWarningKind.Incomplete,
                $"{found.Count} eigenvalues were found and {found.Count + missing} counted; "
                + $"{Text.Of(100 * imbalance / signal.Energy, 2)} % of the energy is not accounted for. Two eigenvalues may coincide, "
                + "or the spectrum may be too ill-conditioned for double precision; try guesses or more samples."));
        }

        return new DiscreteSpectrum
        {
            Eigenvalues = found.ConvertAll(root => root.Root),
            NormingConstants = found.ConvertAll(root => Complex.Exp(root.LogB)),
            Residues = found.ConvertAll(root => Complex.Exp(root.LogB - root.LogSlope)),
            EigenvalueErrors = found.ConvertAll(root => root.Error),
            NormingConstantErrors = found.ConvertAll(root => root.LogError),
            ExpectedCount = found.Count + missing,
            Energy = signal.Energy,
            SolitonEnergy = solitons,
            RadiationEnergy = radiation,
            IsComplete = complete,
            Warnings = warnings,
        };
    }

    private static Complex[] FindRoots(Sweep sweep, AxisScan axis, ReadOnlySpan<Complex> guesses, double ceiling)
    {
        var roots = new RootSet(sweep, axis, ceiling);
        roots.Search(guesses, iterations: 15);
        if (!roots.IsComplete)
        {
            roots.Search(CollectionsMarshal.AsSpan(axis.Seeds(ceiling)), iterations: 30 + 2 * Math.Min(axis.Count, 64));
        }

        if (!roots.IsComplete)
        {
            BoxSearch.Complete(roots, axis, ceiling);
        }

        return [.. roots.Roots];
    }

    /// <summary>Roots whose heights agree within their errors form a row, which goes from left to right.</summary>
    private static void SortByHeight(List<RootEstimate> roots)
    {
        roots.Sort((x, y) => y.Root.Imaginary.CompareTo(x.Root.Imaginary));
        for (int start = 0, end = 1; start < roots.Count; start = end++)
        {
            RootEstimate top = roots[start];
            while (end < roots.Count
                && top.Root.Imaginary - roots[end].Root.Imaginary <= 1e-6 * top.Root.Imaginary + top.Error + roots[end].Error)
            {
                end++;
            }

            CollectionsMarshal.AsSpan(roots)[start..end].Sort((x, y) => x.Root.Real.CompareTo(y.Root.Real));
        }
    }

    private static void WarnOfDoubtfulRoots(List<RootEstimate> found, TimeGrid grid, List<NftWarning> warnings)
    {
        Complex[] roots = [.. found.Select(root => root.Root)];
        for (int k = 0; k < roots.Length; k++)
        {
            double gap = RootEstimate.Gap(roots, k);
            if (gap < Math.Max(DoubleRootGap * roots[k].Imaginary, 4 * found[k].Error))
            {
                Add(NftWarningKind.NearDoubleRoot,
                    $"Two eigenvalues near {Text.Of(roots[k])} are only {Text.Of(gap, 2)} apart and may be one double root. "
                    + "Their mean is reliable; each of them, and its norming constant and residue, is not.");
            }
            else if (found[k].Error > 1e-3 * (roots[k].Imaginary + 1 / grid.Length))
            {
                Add(NftWarningKind.TooFewSamples, $"The eigenvalue {Text.Of(roots[k])} is uncertain by {Text.Of(found[k].Error, 2)}. "
                    + SignalChecks.TakeMore(grid, 2));
            }

            if (!(Math.Max(Math.Abs(found[k].LogB.Real), Math.Abs((found[k].LogB - found[k].LogSlope).Real)) < 700))
            {
                Add(NftWarningKind.PrecisionLost,
                    $"The norming constant or the residue of {Text.Of(roots[k])} is beyond the range of double precision: "
                    + $"ln|b| = {Text.Of(found[k].LogB.Real)}. Shift the time axis so that the pulse is near t = 0.");
            }
        }

        void Add(NftWarningKind kind, string message)
        {
            if (!warnings.Exists(warning => warning.Kind == kind))
            {
                warnings.Add(new(kind, message));
            }
        }
    }
}
