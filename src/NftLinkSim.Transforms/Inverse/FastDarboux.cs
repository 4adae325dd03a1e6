using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// A multi-soliton in O(K² + KD + D log²D), after Vaibhav (Phys. Rev. E 96, 063302). The Darboux matrix at one time, a product of K
/// factors I + (Bₖ(w) − 1)·pₖpₖᴴ with Blaschke factors Bₖ, is the transfer matrix of the signal left of that time, which layer peeling
/// recovers. The right part is the left part for 1/bₖ, conjugated and reversed.
/// </summary>
internal static unsafe class FastDarboux
{
    private const int Probes = 32;

    /// <summary>
    /// Writes the samples, and returns their largest error at some of them, against <see cref="Darboux"/>, over the peak.
    /// </summary>
    public static double Synthesize(SolitonSet solitons, TimeGrid grid, Split samples)
    {
        Richardson.Extrapolate((refinement, result) => SecondOrder(solitons, grid, refinement, result), samples);
        return Measure(solitons, grid, samples);
    }

    /// <summary>Raises the samples of <see cref="Synthesize"/> to sixth order, at twice its cost, and returns their error.</summary>
    public static double Refine(SolitonSet solitons, TimeGrid grid, Split samples)
    {
        Richardson.Extrapolate(FourthOrder, samples, order: 4);
        return Measure(solitons, grid, samples);

        void FourthOrder(int refinement, Split result)
        {
            if (refinement == 1)
            {
                samples.CopyTo(result);
            }
            else
            {
                Richardson.Extrapolate((further, finer) => SecondOrder(solitons, grid, refinement * further, finer), result);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void SecondOrder(SolitonSet solitons, TimeGrid grid, int refinement, Split samples)
    {
        (int split, double step) = (grid.Count / 2 * refinement, grid.Step / refinement);
        var logB = new Complex[solitons.Count];
        for (int k = 0; k < logB.Length; k++)
        {
            logB[k] = solitons.LogB[k] + new Complex(0, 2 * (grid.Start + split * step)) * solitons.Eigenvalues[k];
        }

        Split right = samples.Slice(split);
        LeftPart(solitons.Eigenvalues, logB, step, samples.Slice(0, split));
        LeftPart(solitons.Eigenvalues, Array.ConvertAll(logB, Complex.Negate), step, right);
        new Span<double>(right.Re, right.Length).Reverse();
        new Span<double>(right.Im, right.Length).Reverse();
        for (int n = 0; n < right.Length; n++)
        {
            right.Im[n] = -right.Im[n];
        }
    }

    /// <summary>The samples up to t = 0.</summary>
    [MethodImpl(Simd.Hot)]
    private static void LeftPart(Complex[] eigenvalues, Complex[] logB, double step, Split samples)
    {
        using var scratch = Scratch.Open();
        var fft = Fft.For(BinaryFft.LengthFor(2 * samples.Length));
        Factor[] factors = Factors(eigenvalues, logB, step);
        Section column = Section.Take(scratch, fft.Length);
        column.A.Clear();
        column.A[1] = 1;
        fft.Forward(column.A);

        // A constant unitary matrix on the left makes the product lower triangular at w = 0, as a transfer matrix is.
        (Complex upper, Complex lower) = (0, 1);
        foreach (Factor factor in factors)
        {
            (upper, lower) = factor.Apply(factor.Root.Magnitude, upper, lower);
        }

        fixed (Factor* first = factors)
        {
            Simd.For(fft.Length, new FirstColumn(first, factors.Length, upper, lower, column));
        }

        fft.Inverse(column.A);
        fft.Inverse(column.B);
        LayerPeeling.Peel(column.A, column.B, kappa: 1, samples);
        Kick.ToSamples(samples, step, kappa: 1);
    }

    /// <summary>The Darboux recursion at the last sample, t = −h/2, from vₖ = (1, −bₖe^(−iλₖh)).</summary>
    [MethodImpl(Simd.Hot)]
    private static Factor[] Factors(Complex[] eigenvalues, Complex[] logB, double step)
    {
        var factors = new Factor[eigenvalues.Length];
        for (int k = 0; k < factors.Length; k++)
        {
            Complex exponent = logB[k] - new Complex(0, step) * eigenvalues[k];
            Complex root = Complex.Exp(new Complex(0, 2 * step) * eigenvalues[k]);
            (Complex x, Complex y) = exponent.Real < 0 ? (Complex.One, -Complex.Exp(exponent)) : (Complex.Exp(-exponent), -Complex.One);
            foreach (Factor earlier in factors.AsSpan(0, k))
            {
                (x, y) = earlier.Apply(earlier.Turn * (earlier.Root - root) / (1 - Complex.Conjugate(earlier.Root) * root), x, y);
            }

            double size = double.Hypot(x.Magnitude, y.Magnitude);
            factors[k] = new Factor(root, root.Magnitude / root, x / size, y / size);
        }

        return factors;
    }

    /// <summary>The largest difference from Darboux, over the peak, at short runs spread half evenly in time and half in energy.</summary>
    [MethodImpl(Simd.Hot)]
    public static double Measure(SolitonSet solitons, TimeGrid grid, Split samples)
    {
        using var scratch = Scratch.Open();
        int run = Math.Min(Darboux.RunLength, grid.Count);
        Split differences = scratch.Take(Probes * run);
        double* times = scratch.TakeReal(Probes);
        double energy = Pointwise.Energy(samples), sum = 0;
        for (int probe = 0, n = 0; probe < Probes; probe++)
        {
            for (; n < grid.Count - 1 && sum < energy * (probe + 0.5) / Probes; n++)
            {
                sum += samples.Norm(n);
            }

            int index = probe % 2 == 0 ? Math.Max(0, n - 1) : (int)((long)grid.Count * probe / Probes);
            index = Math.Min(index, grid.Count - run);
            times[probe] = grid[index];
            Pointwise.Scale(samples.Slice(index), -1, differences.Slice(probe * run, run));
        }

        // A grid shorter than a run is its own only probe.
        differences = run < Darboux.RunLength ? differences.Slice(0, run) : differences;
        Simd.For(differences.Length, new Darboux(solitons, times, grid.Step, differences));
        return double.IsFinite(energy) ? Pointwise.Peak(differences) / Math.Max(Pointwise.Peak(samples), 1e-300) : double.PositiveInfinity;
    }

    /// <summary>I + (B(w) − 1)·ppᴴ for the unit vector p = (X, Y), with B(w) = Turn·(Root − w)/(1 − conj(Root)·w).</summary>
    private readonly record struct Factor(Complex Root, Complex Turn, Complex X, Complex Y)
    {
        [MethodImpl(Simd.Inline)]
        public (Complex, Complex) Apply(Complex blaschke, Complex x, Complex y)
        {
            Complex along = (blaschke - 1) * (Complex.Conjugate(X) * x + Complex.Conjugate(Y) * y);
            return (x + along * X, y + along * Y);
        }
    }

    /// <summary>The first column of the whole product at the points w that <c>column.A</c> holds at first, up to a real factor.</summary>
    private readonly struct FirstColumn(Factor* factors, int count, Complex upper, Complex lower, Section column) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            // Each factor waits for the one before, so the inner loop runs over a few independent points.
            const int Points = BinaryFft.MinLength;
            double* storage = stackalloc double[2 * Points];
            var circle = new Split(storage, storage + Points, Points);
            double scale = 1 / (double.Hypot(upper.Magnitude, lower.Magnitude) * column.Length);
            for (int first = start; first < end; first += Points)
            {
                Section part = column.Slice(first, Points);
                for (nint n = 0; n < Points; n += T.Count)
                {
                    circle.Store(n, part.A.Load<T>(n));
                    part.A.Store(n, ComplexLanes<T>.All(scale, 0));
                    part.B.Store(n, default(ComplexLanes<T>));
                }

                for (int k = 0; k < count; k++)
                {
                    Apply<T>(factors + k, circle, part);
                }

                ComplexLanes<T> u = ComplexLanes<T>.All(upper), l = ComplexLanes<T>.All(lower);
                for (nint n = 0; n < Points; n += T.Count)
                {
                    ComplexLanes<T> x = part.A.Load<T>(n), y = part.B.Load<T>(n);
                    part.A.Store(n, l * x - u * y);
                    part.B.Store(n, ComplexLanes<T>.MulConj(x, u) + ComplexLanes<T>.MulConj(y, l));
                }
            }
        }

        [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
        private static void Apply<T>(Factor* factor, Split circle, Section part)
            where T : unmanaged, ILanes<T>
        {
            // On the circle B = −Turn·conj(w)·d²/|d|², with d = w − Root.
            ComplexLanes<T> root = ComplexLanes<T>.All(factor->Root), turn = ComplexLanes<T>.All(-factor->Turn);
            ComplexLanes<T> px = ComplexLanes<T>.All(factor->X), py = ComplexLanes<T>.All(factor->Y), qx = px.Conjugate, qy = py.Conjugate;
            T one = T.All(1);
            for (nint n = 0; n < circle.Length; n += T.Count)
            {
                ComplexLanes<T> w = circle.Load<T>(n), d = w - root, x = part.A.Load<T>(n), y = part.B.Load<T>(n);
                ComplexLanes<T> change = ComplexLanes<T>.MulConj(d * d, w) * turn * (one / d.Norm);
                change.Re -= one;
                ComplexLanes<T> along = change * ComplexLanes<T>.MulAdd(qx, x, qy * y);
                part.A.Store(n, ComplexLanes<T>.MulAdd(along, px, x));
                part.B.Store(n, ComplexLanes<T>.MulAdd(along, py, y));
            }
        }
    }
}
