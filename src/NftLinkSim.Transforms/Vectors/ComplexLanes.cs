using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>One complex number in each lane.</summary>
[method: MethodImpl(Simd.Inline)]
internal unsafe struct ComplexLanes<T>(T re, T im)
    where T : unmanaged, ILanes<T>
{
    public T Re = re;
    public T Im = im;

    /// <summary>|z|².</summary>
    public readonly T Norm
    {
        [MethodImpl(Simd.Inline)]
        get => T.MulAdd(Re, Re, Im * Im);
    }

    public readonly ComplexLanes<T> Conjugate
    {
        [MethodImpl(Simd.Inline)]
        get => new(Re, -Im);
    }

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> operator +(ComplexLanes<T> x, ComplexLanes<T> y) => new(x.Re + y.Re, x.Im + y.Im);

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> operator -(ComplexLanes<T> x, ComplexLanes<T> y) => new(x.Re - y.Re, x.Im - y.Im);

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> operator *(ComplexLanes<T> x, ComplexLanes<T> y) =>
        new(T.MulSub(x.Im, y.Im, x.Re * y.Re), T.MulAdd(x.Im, y.Re, x.Re * y.Im));

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> operator *(ComplexLanes<T> x, T y) => new(x.Re * y, x.Im * y);

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> All(double re, double im) => new(T.All(re), T.All(im));

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> All(Complex value) => All(value.Real, value.Imaginary);

    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> Load(double* re, double* im) => new(T.Load(re), T.Load(im));

    /// <summary>e^(i·angle).</summary>
    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> Cis(T angle)
    {
        (T sin, T cos) = T.SinCos(angle);
        return new(cos, sin);
    }

    /// <summary>x·conj(y).</summary>
    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> MulConj(ComplexLanes<T> x, ComplexLanes<T> y) =>
        new(T.MulAdd(x.Im, y.Im, x.Re * y.Re), T.MulSub(x.Re, y.Im, x.Im * y.Re));

    /// <summary>x·y + z.</summary>
    [MethodImpl(Simd.Inline)]
    public static ComplexLanes<T> MulAdd(ComplexLanes<T> x, ComplexLanes<T> y, ComplexLanes<T> z) =>
        new(T.MulSub(x.Im, y.Im, T.MulAdd(x.Re, y.Re, z.Re)), T.MulAdd(x.Im, y.Re, T.MulAdd(x.Re, y.Im, z.Im)));

    [MethodImpl(Simd.Inline)]
    public readonly void Store(double* re, double* im)
    {
        T.Store(re, Re);
        T.Store(im, Im);
    }
}
