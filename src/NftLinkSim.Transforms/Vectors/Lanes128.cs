using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Raw = System.Runtime.Intrinsics.Vector128<double>;

namespace NftLinkSim.Transforms;

/// <summary>Two lanes: SSE2 and Arm.</summary>
/// <remarks>A cast, unlike a constructor, costs the JIT no local variable; past a number of them it stops inlining a butterfly.</remarks>
[method: MethodImpl(Simd.Inline)]
internal unsafe struct Lanes128(Raw value) : ILanes<Lanes128>
{
    private Raw _v = value;

    public static int Count => 2;

    [MethodImpl(Simd.Inline)]
    public static Lanes128 operator +(Lanes128 x, Lanes128 y) => Unsafe.BitCast<Raw, Lanes128>(x._v + y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 operator -(Lanes128 x, Lanes128 y) => Unsafe.BitCast<Raw, Lanes128>(x._v - y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 operator *(Lanes128 x, Lanes128 y) => Unsafe.BitCast<Raw, Lanes128>(x._v * y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 operator /(Lanes128 x, Lanes128 y) => Unsafe.BitCast<Raw, Lanes128>(x._v / y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 operator -(Lanes128 x) => Unsafe.BitCast<Raw, Lanes128>(-x._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 All(double value) => Unsafe.BitCast<Raw, Lanes128>(Vector128.Create(value));

    [MethodImpl(Simd.Inline)]
    public static Lanes128 Load(double* source) => Unsafe.BitCast<Raw, Lanes128>(Vector128.Load(source));

    [MethodImpl(Simd.Inline)]
    public static void Store(double* destination, Lanes128 x) => x._v.Store(destination);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 MulAdd(Lanes128 x, Lanes128 y, Lanes128 z) =>
        Unsafe.BitCast<Raw, Lanes128>(Vector128.MultiplyAddEstimate(x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes128 MulSub(Lanes128 x, Lanes128 y, Lanes128 z) =>
        Unsafe.BitCast<Raw, Lanes128>(Vector128.MultiplyAddEstimate(-x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static void SumAndDifference(ref Lanes128 x, ref Lanes128 y)
    {
        Raw difference = x._v - y._v;
        x._v += y._v;
        y._v = difference;
    }

    [MethodImpl(Simd.Inline)]
    public static void Multiply(ref ComplexLanes<Lanes128> x, in ComplexLanes<Lanes128> y)
    {
        Raw re = Vector128.MultiplyAddEstimate(-x.Im._v, y.Im._v, x.Re._v * y.Re._v);
        x.Im._v = Vector128.MultiplyAddEstimate(x.Re._v, y.Im._v, x.Im._v * y.Re._v);
        x.Re._v = re;
    }

    [MethodImpl(Simd.Inline)]
    public static Lanes128 Max(Lanes128 x, Lanes128 y) => Unsafe.BitCast<Raw, Lanes128>(Vector128.MaxNative(x._v, y._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes128 Abs(Lanes128 x) => Unsafe.BitCast<Raw, Lanes128>(Vector128.Abs(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes128 Sqrt(Lanes128 x) => Unsafe.BitCast<Raw, Lanes128>(Vector128.Sqrt(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes128 Exp(Lanes128 x) => Unsafe.BitCast<Raw, Lanes128>(Vector128.Exp(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes128 Log(Lanes128 x) => Unsafe.BitCast<Raw, Lanes128>(Vector128.Log(x._v));

    [MethodImpl(Simd.Inline)]
    public static double Sum(Lanes128 x) => Vector128.Sum(x._v);

    [MethodImpl(Simd.Inline)]
    public static bool AnyGreater(Lanes128 x, Lanes128 y) => Vector128.GreaterThanAny(x._v, y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes128 IfLess(Lanes128 x, Lanes128 y, Lanes128 then, Lanes128 otherwise) =>
        Unsafe.BitCast<Raw, Lanes128>(Vector128.ConditionalSelect(Vector128.LessThan(x._v, y._v), then._v, otherwise._v));

    [MethodImpl(Simd.Inline)]
    public static void Exchange(ref Lanes128 x, ref Lanes128 y, int bit)
    {
        Raw a = x._v, b = y._v;
        if (Sse2.IsSupported)
        {
            x._v = Sse2.UnpackLow(a, b);
            y._v = Sse2.UnpackHigh(a, b);
        }
        else
        {
            x._v = a.WithElement(1, b[0]);
            y._v = b.WithElement(0, a[1]);
        }
    }
}
