using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Small DFTs in registers. A forward one takes natural order to bit-reversed order; an inverse one goes back, unscaled.
/// </summary>
internal static class Butterflies<T>
    where T : unmanaged, ILanes<T>
{
    private const double HalfRoot2 = 0.70710678118654752440;

    [MethodImpl(Simd.Inline)]
    public static void Forward4(ref ComplexLanes<T> x0, ref ComplexLanes<T> x1, ref ComplexLanes<T> x2, ref ComplexLanes<T> x3)
    {
        Plain(ref x0, ref x2);
        Plain(ref x1, ref x3);
        Plain(ref x0, ref x1);
        Quarter(ref x2, ref x3);
    }

    [MethodImpl(Simd.Inline)]
    public static void Inverse4(ref ComplexLanes<T> x0, ref ComplexLanes<T> x1, ref ComplexLanes<T> x2, ref ComplexLanes<T> x3)
    {
        Plain(ref x0, ref x1);
        QuarterBack(ref x2, ref x3);
        Plain(ref x0, ref x2);
        Plain(ref x1, ref x3);
    }

    [MethodImpl(Simd.Inline)]
    public static void Forward8(ref Octet<T> x)
    {
        Plain(ref x.X0, ref x.X4);
        Plain(ref x.X1, ref x.X5);
        Plain(ref x.X2, ref x.X6);
        Plain(ref x.X3, ref x.X7);
        Forward4(ref x.X0, ref x.X1, ref x.X2, ref x.X3);
        Quarter(ref x.X4, ref x.X6);
        Quarter(ref x.X5, ref x.X7);
        Eighth(ref x.X5);
        Eighth(ref x.X7);
        Plain(ref x.X4, ref x.X5);
        Quarter(ref x.X6, ref x.X7);
    }

    [MethodImpl(Simd.Inline)]
    public static void Inverse8(ref Octet<T> x)
    {
        Plain(ref x.X4, ref x.X5);
        QuarterBack(ref x.X6, ref x.X7);
        EighthBack(ref x.X5);
        EighthBack(ref x.X7);
        QuarterBack(ref x.X4, ref x.X6);
        QuarterBack(ref x.X5, ref x.X7);
        Inverse4(ref x.X0, ref x.X1, ref x.X2, ref x.X3);
        Plain(ref x.X0, ref x.X4);
        Plain(ref x.X1, ref x.X5);
        Plain(ref x.X2, ref x.X6);
        Plain(ref x.X3, ref x.X7);
    }

    /// <summary>(a, b) → (a + b, a − b).</summary>
    [MethodImpl(Simd.Inline)]
    private static void Plain(ref ComplexLanes<T> a, ref ComplexLanes<T> b)
    {
        T.SumAndDifference(ref a.Re, ref b.Re);
        T.SumAndDifference(ref a.Im, ref b.Im);
    }

    /// <summary>(a, b) → (a − ib, a + ib).</summary>
    [MethodImpl(Simd.Inline)]
    private static void Quarter(ref ComplexLanes<T> a, ref ComplexLanes<T> b)
    {
        T.SumAndDifference(ref a.Re, ref b.Im);
        T.SumAndDifference(ref a.Im, ref b.Re);
        (a.Im, b.Re, b.Im) = (b.Re, b.Im, a.Im);
    }

    /// <summary>(a, b) → (a + b, i(a − b)).</summary>
    [MethodImpl(Simd.Inline)]
    private static void QuarterBack(ref ComplexLanes<T> a, ref ComplexLanes<T> b)
    {
        T.SumAndDifference(ref a.Re, ref b.Re);
        T.SumAndDifference(ref b.Im, ref a.Im);
        (a.Im, b.Re, b.Im) = (b.Im, a.Im, b.Re);
    }

    /// <summary>x → x·e^(−iπ/4).</summary>
    [MethodImpl(Simd.Inline)]
    private static void Eighth(ref ComplexLanes<T> x)
    {
        T re = (x.Re + x.Im) * T.All(HalfRoot2);
        x.Im = (x.Im - x.Re) * T.All(HalfRoot2);
        x.Re = re;
    }

    /// <summary>x → x·e^(iπ/4).</summary>
    [MethodImpl(Simd.Inline)]
    private static void EighthBack(ref ComplexLanes<T> x)
    {
        T re = (x.Re - x.Im) * T.All(HalfRoot2);
        x.Im = (x.Im + x.Re) * T.All(HalfRoot2);
        x.Re = re;
    }
}
