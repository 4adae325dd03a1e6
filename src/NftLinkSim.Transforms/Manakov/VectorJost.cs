using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The Jost solutions that <see cref="Dressing"/> needs for two polarisations, over one block, one λ in each lane, by Runge–Kutta with an
/// integrating factor. Forwards the state is φ·e^(iλt). Backwards it is ψ·u·e^(−iλt): of the two columns of ψ, only the combination
/// along the norming constant's direction u is needed. Each step ends on a sample.
/// </summary>
/// <param name="x">The first polarisation at half steps, from half a step before the block.</param>
/// <param name="y">The second.</param>
/// <param name="step">The time between samples.</param>
/// <param name="direction">1 forwards, −1 backwards.</param>
/// <param name="shifts">e^(iλh) for each lane.</param>
/// <param name="state">The three components, one after the other, each as long as the shifts.</param>
/// <param name="length">The samples in the block.</param>
/// <param name="count">The lanes that hold a soliton.</param>
/// <param name="rows">
/// Null, or twelve rows of the block's length for each soliton: the real and imaginary parts of the forward state's components, and
/// then those of the backward state's.
/// </param>
internal readonly unsafe struct VectorJost(
    Split x, Split y, double step, int direction, Split shifts, Split state, int length, int count, double* rows) : IKernel
{
    [MethodImpl(Simd.Hot)]
    public void Run<T>(int start, int end)
        where T : unmanaged, ILanes<T>
    {
        ComplexLanes<T>* v = stackalloc ComplexLanes<T>[3];
        for (int k = start; k < end; k += T.Count)
        {
            for (int part = 0; part < 3; part++)
            {
                v[part] = state.Load<T>(part * shifts.Length + k);
            }

            for (int i = 0; i < length; i++)
            {
                int n = direction > 0 ? i : length - 1 - i;
                Advance(v, k, 2 * n + 1);
                for (int lane = 0; rows != null && lane < Math.Min(T.Count, count - k); lane++)
                {
                    for (int part = 0; part < 6; part++)
                    {
                        int row = 12 * (k + lane) + (direction > 0 ? part : 6 + part);
                        rows[(nint)row * length + n] = ((double*)v)[part * T.Count + lane];
                    }
                }
            }

            for (int part = 0; part < 3; part++)
            {
                state.Store(part * shifts.Length + k, v[part]);
            }
        }
    }

    /// <summary>One step, which ends at a given half step.</summary>
    [MethodImpl(Simd.Hot)]
    private void Advance<T>(ComplexLanes<T>* v, int k, int at)
        where T : unmanaged, ILanes<T>
    {
        // v gathers the result, and each trial starts from the middle: the state after half a step without a signal.
        ComplexLanes<T>* middle = stackalloc ComplexLanes<T>[9], slope = middle + 3, trial = middle + 6;
        Slope(v, at - 2 * direction, slope);
        Drift(slope, k);
        Drift(v, k);
        (middle[0], middle[1], middle[2]) = (v[0], v[1], v[2]);
        Add(v, slope, 1.0 / 6, v);
        for (int stage = 0; stage < 2; stage++)
        {
            Add(middle, slope, 0.5, trial);
            Slope(trial, at - direction, slope);
            Add(v, slope, 1.0 / 3, v);
        }

        Add(middle, slope, 1, trial);
        Drift(trial, k);
        Slope(trial, at, slope);
        Drift(v, k);
        Add(v, slope, 1.0 / 6, v);
    }

    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private static void Add<T>(ComplexLanes<T>* v, ComplexLanes<T>* slope, double weight, ComplexLanes<T>* result)
        where T : unmanaged, ILanes<T>
    {
        for (int part = 0; part < 6; part++)
        {
            ((T*)result)[part] = T.MulAdd(((T*)slope)[part], T.All(weight), ((T*)v)[part]);
        }
    }

    /// <summary>Half a step without a signal, in which the lower components decay forwards, and the first backwards.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private void Drift<T>(ComplexLanes<T>* v, int k)
        where T : unmanaged, ILanes<T>
    {
        ComplexLanes<T> shift = shifts.Load<T>(k);
        if (direction > 0)
        {
            (v[1], v[2]) = (v[1] * shift, v[2] * shift);
        }
        else
        {
            v[0] *= shift;
        }
    }

    /// <summary>What the signal at a half step would change in one step.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private void Slope<T>(ComplexLanes<T>* v, int at, ComplexLanes<T>* slope)
        where T : unmanaged, ILanes<T>
    {
        double h = direction * step;
        ComplexLanes<T> p1 = ComplexLanes<T>.All(h * x.Re[at], h * x.Im[at]), p2 = ComplexLanes<T>.All(h * y.Re[at], h * y.Im[at]);
        var minus = new ComplexLanes<T>(-v[0].Re, -v[0].Im);
        slope[0] = ComplexLanes<T>.MulAdd(p1, v[1], p2 * v[2]);
        slope[1] = ComplexLanes<T>.MulConj(minus, p1);
        slope[2] = ComplexLanes<T>.MulConj(minus, p2);
    }
}
