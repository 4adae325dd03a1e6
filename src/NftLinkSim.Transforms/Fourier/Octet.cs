using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>The eight values of a radix-8 butterfly, in each lane. Once its methods are inlined it lives in registers.</summary>
internal unsafe struct Octet<T>
    where T : unmanaged, ILanes<T>
{
    public ComplexLanes<T> X0, X1, X2, X3, X4, X5, X6, X7;

    /// <summary>Loads vector j from (j mod 2)·s1 + (⌊j/2⌋ mod 2)·s2 + ⌊j/4⌋·s4.</summary>
    [MethodImpl(Simd.Inline)]
    public void Load(double* re, double* im, nint s1, nint s2, nint s4)
    {
        Load(out X0, re, im, 0);
        Load(out X1, re, im, s1);
        Load(out X2, re, im, s2);
        Load(out X3, re, im, s2 + s1);
        Load(out X4, re + s4, im + s4, 0);
        Load(out X5, re + s4, im + s4, s1);
        Load(out X6, re + s4, im + s4, s2);
        Load(out X7, re + s4, im + s4, s2 + s1);
    }

    [MethodImpl(Simd.Inline)]
    public readonly void Store(double* re, double* im, nint s1, nint s2, nint s4)
    {
        X0.Store(re, im);
        X1.Store(re + s1, im + s1);
        X2.Store(re + s2, im + s2);
        X3.Store(re + (s2 + s1), im + (s2 + s1));
        X4.Store(re + s4, im + s4);
        X5.Store(re + s4 + s1, im + s4 + s1);
        X6.Store(re + s4 + s2, im + s4 + s2);
        X7.Store(re + s4 + (s2 + s1), im + s4 + (s2 + s1));
    }

    /// <summary>Makes the powers w¹ … w⁷ from w¹, w² and w⁴.</summary>
    [MethodImpl(Simd.Inline)]
    public void CompletePowers()
    {
        X3 = X1;
        X5 = X1;
        X6 = X2;
        T.Multiply(ref X3, in X2);
        T.Multiply(ref X5, in X4);
        T.Multiply(ref X6, in X4);
        X7 = X3;
        T.Multiply(ref X7, in X4);
    }

    /// <summary>xⱼ → xⱼ·wⱼ for j ≥ 1.</summary>
    [MethodImpl(Simd.Inline)]
    public void Twiddle(in Octet<T> w)
    {
        T.Multiply(ref X1, in w.X1);
        T.Multiply(ref X2, in w.X2);
        T.Multiply(ref X3, in w.X3);
        T.Multiply(ref X4, in w.X4);
        T.Multiply(ref X5, in w.X5);
        T.Multiply(ref X6, in w.X6);
        T.Multiply(ref X7, in w.X7);
    }

    /// <summary>Swaps the lane number with the low bits of the vector number. It is its own inverse.</summary>
    [MethodImpl(Simd.Inline)]
    public void Transpose()
    {
        if (T.Count > 1)
        {
            Exchange(ref X0, ref X1, 1);
            Exchange(ref X2, ref X3, 1);
            Exchange(ref X4, ref X5, 1);
            Exchange(ref X6, ref X7, 1);
        }

        if (T.Count > 2)
        {
            Exchange(ref X0, ref X2, 2);
            Exchange(ref X1, ref X3, 2);
            Exchange(ref X4, ref X6, 2);
            Exchange(ref X5, ref X7, 2);
        }

        if (T.Count > 4)
        {
            Exchange(ref X0, ref X4, 4);
            Exchange(ref X1, ref X5, 4);
            Exchange(ref X2, ref X6, 4);
            Exchange(ref X3, ref X7, 4);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void Load(out ComplexLanes<T> x, double* re, double* im, nint offset)
    {
        x.Re = T.Load(re + offset);
        x.Im = T.Load(im + offset);
    }

    [MethodImpl(Simd.Inline)]
    private static void Exchange(ref ComplexLanes<T> x, ref ComplexLanes<T> y, int bit)
    {
        T.Exchange(ref x.Re, ref y.Re, bit);
        T.Exchange(ref x.Im, ref y.Im, bit);
    }
}
