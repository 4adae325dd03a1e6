using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The steps of <see cref="Darboux"/> for two polarisations, where each vₖ = φ − ψ·bₖ has three components. Soliton k adds
/// 4ηₖ·v₀·conj(vₘ)/‖v‖² to polarisation m.
/// </summary>
/// <param name="solitons">What to add.</param>
/// <param name="x">The first polarisation, which is changed in place.</param>
/// <param name="y">The second.</param>
/// <param name="jost">Null for a signal that is zero. Otherwise the rows that <see cref="VectorJost"/> wrote.</param>
internal readonly unsafe struct VectorDarboux(SolitonSet solitons, Split x, Split y, double* jost)
{
    /// <summary>vₖ ∝ φ·e^(iλt) − e^(2iλt)·ψ·e^(−iλt)·bₖ for every soliton, at the samples from n on.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    public void Begin<T>(int n, double* lefts, Split rights, Split advances, ComplexLanes<T>* vectors)
        where T : unmanaged, ILanes<T>
    {
        nint row = x.Length, at = 0;
        double* phi = jost == null ? null : jost + n;
        foreach ((Complex X, Complex Y) direction in solitons.Directions)
        {
            T left = T.All(lefts[at]);
            ComplexLanes<T> right = ComplexLanes<T>.All(rights.Re[at], rights.Im[at]) * advances.Load<T>(at);
            if (phi == null)
            {
                vectors[0] = new ComplexLanes<T>(left, default);
                vectors[1] = right * ComplexLanes<T>.All(direction.X);
                vectors[2] = right * ComplexLanes<T>.All(direction.Y);
            }
            else
            {
                for (int part = 0; part < 3; part++, phi += 2 * row)
                {
                    ComplexLanes<T> psi = ComplexLanes<T>.Load(phi + 6 * row, phi + 7 * row);
                    vectors[part] = ComplexLanes<T>.MulAdd(psi, right, ComplexLanes<T>.Load(phi, phi + row) * left);
                }

                phi += 6 * row;
            }

            at += Darboux.RunLength;
            vectors += 3;
        }
    }

    /// <summary>Adds all solitons to the samples from n on. The eigenvalues are given in multiples of a unit.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    public void Add<T>(int n, Split lambdas, double unit, ComplexLanes<T>* vectors)
        where T : unmanaged, ILanes<T>
    {
        ComplexLanes<T> sumX = default, sumY = default;
        double* xis = lambdas.Re, etas = lambdas.Im;
        nint count = lambdas.Length;
        for (nint k = 0; k < count; k++)
        {
            // Times i, the factor is i(λⱼ − conj λₖ) + 2ηₖ·ppᴴ/‖p‖², where p = vₖ.
            ComplexLanes<T> p0 = vectors[3 * k], p1 = vectors[3 * k + 1], p2 = vectors[3 * k + 2];
            T weight = T.All(2 * etas[k]) / (p0.Norm + p1.Norm + p2.Norm);
            ComplexLanes<T> first = p0 * weight;
            sumX += ComplexLanes<T>.MulConj(first, p1);
            sumY += ComplexLanes<T>.MulConj(first, p2);
            ComplexLanes<T>* v = vectors + 3 * k + 3;
            for (nint j = k + 1; j < count; j++, v += 3)
            {
                var factor = ComplexLanes<T>.All(-etas[j] - etas[k], xis[j] - xis[k]);
                ComplexLanes<T> along =
                    (ComplexLanes<T>.MulConj(v[0], p0) + ComplexLanes<T>.MulConj(v[1], p1) + ComplexLanes<T>.MulConj(v[2], p2)) * weight;
                v[0] = ComplexLanes<T>.MulAdd(factor, v[0], along * p0);
                v[1] = ComplexLanes<T>.MulAdd(factor, v[1], along * p1);
                v[2] = ComplexLanes<T>.MulAdd(factor, v[2], along * p2);
            }

            if (k % Darboux.Rescaling == Darboux.Rescaling - 1)
            {
                Rescale(vectors + 3 * k + 3, count - k - 1);
            }
        }

        x.Store(n, x.Load<T>(n) + sumX * T.All(2 * unit));
        y.Store(n, y.Load<T>(n) + sumY * T.All(2 * unit));
    }

    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private static void Rescale<T>(ComplexLanes<T>* v, nint count)
        where T : unmanaged, ILanes<T>
    {
        for (; count > 0; count--, v += 3)
        {
            T size = default;
            for (int part = 0; part < 3; part++)
            {
                size += T.Abs(v[part].Re) + T.Abs(v[part].Im);
            }

            T shrink = T.All(1) / size;
            (v[0], v[1], v[2]) = (v[0] * shrink, v[1] * shrink, v[2] * shrink);
        }
    }
}
