using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The focusing impulses of two polarisations as unitary matrices. With the row Q, c = 1/√(1 + ‖Q‖²) and P = cQ, one impulse is
/// [[c, P], [−Pᴴ, I − PᴴP/(1 + c)]]. It lives in scratch memory.
/// </summary>
internal readonly unsafe struct VectorCells
{
    private readonly Split _x;
    private readonly Split _y;
    private readonly double* _cosines;
    private readonly double* _inverses;

    public VectorCells(Scratch scratch, Split x, Split y)
    {
        (_x, _y) = (scratch.Take(x.Length), scratch.Take(x.Length));
        _cosines = scratch.TakeReal(x.Length);
        _inverses = scratch.TakeReal(x.Length);
        Simd.For(x.Length, new Normalise(x, y, this));
    }

    public int Count
    {
        [MethodImpl(Simd.Inline)]
        get => _x.Length;
    }

    /// <summary>Applies impulse n to the column (top, x, y).</summary>
    [MethodImpl(Simd.Inline)]
    public void Turn<T>(nint n, ref ComplexLanes<T> top, ref ComplexLanes<T> x, ref ComplexLanes<T> y)
        where T : unmanaged, ILanes<T>
    {
        T xRe = T.All(_x.Re[n]), xIm = T.All(_x.Im[n]), yRe = T.All(_y.Re[n]), yIm = T.All(_y.Im[n]);
        T cosine = T.All(_cosines[n]), inverse = T.All(_inverses[n]);

        // With s = P·(x, y), top becomes c·top + s, and (x, y) loses Pᴴ·(top + s/(1 + c)).
        T sRe = T.MulSub(yIm, y.Im, T.MulAdd(yRe, y.Re, T.MulSub(xIm, x.Im, xRe * x.Re)));
        T sIm = T.MulAdd(yIm, y.Re, T.MulAdd(yRe, y.Im, T.MulAdd(xIm, x.Re, xRe * x.Im)));
        T re = T.MulAdd(inverse, sRe, top.Re), im = T.MulAdd(inverse, sIm, top.Im);
        top.Re = T.MulAdd(cosine, top.Re, sRe);
        top.Im = T.MulAdd(cosine, top.Im, sIm);
        x.Re = T.MulSub(xIm, im, T.MulSub(xRe, re, x.Re));
        x.Im = T.MulAdd(xIm, re, T.MulSub(xRe, im, x.Im));
        y.Re = T.MulSub(yIm, im, T.MulSub(yRe, re, y.Re));
        y.Im = T.MulAdd(yIm, re, T.MulSub(yRe, im, y.Im));
    }

    private readonly struct Normalise(Split x, Split y, VectorCells cells) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            T one = T.All(1);
            for (nint n = start; n < end; n += T.Count)
            {
                T norm = x.Load<T>(n).Norm + y.Load<T>(n).Norm, cosine = one / T.Sqrt(one + norm);
                cells._x.Store(n, x.Load<T>(n) * cosine);
                cells._y.Store(n, y.Load<T>(n) * cosine);
                T.Store(cells._cosines + n, cosine);
                T.Store(cells._inverses + n, one / (one + cosine));
            }
        }
    }
}
