using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Adds solitons to a signal by Darboux transforms, one sample in each lane, in O(K²D). Soliton k starts from vₖ = φ − bₖψ, with the Jost
/// solutions of the signal at λₖ. It adds 4ηₖ·v₁·conj(v₂)/|v|² to q, and multiplies each later vⱼ by λⱼ − ξₖ − iηₖ(2vₖvₖᴴ/|vₖ|² − I).
/// </summary>
/// <param name="solitons">What to add.</param>
/// <param name="times">The time of each sample.</param>
/// <param name="samples">The signal, which is changed in place.</param>
/// <param name="jost">
/// Null for a signal that is zero. Otherwise, for each soliton, the real and imaginary parts of the two components of φ·e^(iλt) and
/// then of ψ·e^(−iλt): eight rows as long as the samples.
/// </param>
internal readonly unsafe struct Darboux(SolitonSet solitons, double* times, Split samples, double* jost = null) : IKernel
{
    // The vectors grow by |λⱼ − λₖ|/ηₖ with each soliton, and are scaled back after this many.
    private const int Rescaling = 8;

    /// <summary>The multi-soliton on a grid.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Synthesize(SolitonSet solitons, TimeGrid grid, Split samples)
    {
        using var scratch = Scratch.Open();
        samples.Clear();
        Simd.For(grid.Count, new Darboux(solitons, Times(scratch, grid), samples));
    }

    [MethodImpl(Simd.Hot)]
    public static double* Times(Scratch scratch, TimeGrid grid)
    {
        double* times = scratch.TakeReal(grid.Count);
        (double start, double step) = (grid.Start, grid.Step);
        for (int n = 0; n < grid.Count; n++)
        {
            times[n] = start + (n + 0.5) * step;
        }

        return times;
    }

    [MethodImpl(Simd.Hot)]
    public void Run<T>(int start, int end)
        where T : unmanaged, ILanes<T>
    {
        using var scratch = Scratch.Open();
        int count = solitons.Count;
        Split lambdas = scratch.Take(count);
        lambdas.Fill(solitons.Eigenvalues);
        var vectors = (ComplexLanes<T>*)scratch.TakeReal(4 * T.Count * count);
        for (int n = start; n < end; n += T.Count)
        {
            for (int k = 0; k < count; k++)
            {
                Begin(n, k, vectors + 2 * k);
            }

            samples.Store(n, samples.Load<T>(n) + Recurse(lambdas, vectors));
        }
    }

    /// <summary>The sum of what all solitons add to q.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private static ComplexLanes<T> Recurse<T>(Split lambdas, ComplexLanes<T>* vectors)
        where T : unmanaged, ILanes<T>
    {
        ComplexLanes<T> sum = default;
        for (nint k = 0; k < lambdas.Length; k++)
        {
            // Divided by −iηₖ, the factor is μ + [[s, β], [conj β, −s]] with μ = i(λⱼ − ξₖ)/ηₖ.
            ComplexLanes<T> first = vectors[2 * k], second = vectors[2 * k + 1];
            T inverse = T.All(1) / (first.Norm + second.Norm), s = (first.Norm - second.Norm) * inverse;
            ComplexLanes<T> beta = ComplexLanes<T>.MulConj(first, second) * (inverse + inverse), betaConjugate = beta.Conjugate;
            double xi = lambdas.Re[k], scale = 1 / lambdas.Im[k];
            sum += beta * T.All(2 * lambdas.Im[k]);
            for (nint j = k + 1; j < lambdas.Length; j++)
            {
                T re = T.All(-lambdas.Im[j] * scale), im = T.All((lambdas.Re[j] - xi) * scale);
                ComplexLanes<T> x = vectors[2 * j], y = vectors[2 * j + 1];
                vectors[2 * j] = ComplexLanes<T>.MulAdd(new(re + s, im), x, beta * y);
                vectors[2 * j + 1] = ComplexLanes<T>.MulAdd(new(re - s, im), y, betaConjugate * x);
            }

            for (nint j = k + 1; k % Rescaling == Rescaling - 1 && j < lambdas.Length; j++)
            {
                ComplexLanes<T> x = vectors[2 * j], y = vectors[2 * j + 1];
                T shrink = T.All(1) / (T.Abs(x.Re) + T.Abs(x.Im) + T.Abs(y.Re) + T.Abs(y.Im));
                (vectors[2 * j], vectors[2 * j + 1]) = (x * shrink, y * shrink);
            }
        }

        return sum;
    }

    /// <summary>v ∝ φ·e^(iλt) − b·e^(2iλt)·ψ·e^(−iλt), with the larger of the two weights scaled to 1 so that nothing overflows.</summary>
    [MethodImpl(Simd.Hot)]
    private void Begin<T>(int n, int k, ComplexLanes<T>* vector)
        where T : unmanaged, ILanes<T>
    {
        var (lambda, logB) = (solitons.Eigenvalues[k], solitons.LogB[k]);
        T t = T.Load(times + n), one = T.All(1), growth = T.MulAdd(t, T.All(-2 * lambda.Imaginary), T.All(logB.Real));
        T small = T.Exp(T.Max(-T.Abs(growth), T.All(-300)));
        T left = T.IfLess(growth, default, one, small);
        T angle = T.MulAdd(t, T.All(2 * lambda.Real), T.All(logB.Imaginary));
        ComplexLanes<T> right = ComplexLanes<T>.Cis(angle) * -T.IfLess(growth, default, small, one);
        if (jost == null)
        {
            (vector[0], vector[1]) = (new ComplexLanes<T>(left, default), right);
            return;
        }

        nint row = samples.Length;
        for (int part = 0; part < 2; part++)
        {
            double* phi = jost + (8 * k + 2 * part) * row + n, psi = phi + 4 * row;
            vector[part] = ComplexLanes<T>.MulAdd(ComplexLanes<T>.Load(psi, psi + row), right, ComplexLanes<T>.Load(phi, phi + row) * left);
        }
    }
}
