using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Raw = System.Runtime.Intrinsics.Vector256<double>;

namespace NftLinkSim.Transforms;

/// <summary>Four lanes: AVX2.</summary>
/// <remarks>A cast, unlike a constructor, costs the JIT no local variable; past a number of them it stops inlining a butterfly.</remarks>
[method: MethodImpl(Simd.Inline)]
internal unsafe struct Lanes256(Raw value) : ILanes<Lanes256>
{
    private Raw _v = value;

    public static int Count => 4;

    [MethodImpl(Simd.Inline)]
    public static Lanes256 operator +(Lanes256 x, Lanes256 y) => Unsafe.BitCast<Raw, Lanes256>(x._v + y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 operator -(Lanes256 x, Lanes256 y) => Unsafe.BitCast<Raw, Lanes256>(x._v - y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 operator *(Lanes256 x, Lanes256 y) => Unsafe.BitCast<Raw, Lanes256>(x._v * y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 operator /(Lanes256 x, Lanes256 y) => Unsafe.BitCast<Raw, Lanes256>(x._v / y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 operator -(Lanes256 x) => Unsafe.BitCast<Raw, Lanes256>(-x._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 All(double value) => Unsafe.BitCast<Raw, Lanes256>(Vector256.Create(value));

    [MethodImpl(Simd.Inline)]
    public static Lanes256 Load(double* source) => Unsafe.BitCast<Raw, Lanes256>(Vector256.Load(source));

    [MethodImpl(Simd.Inline)]
    public static void Store(double* destination, Lanes256 x) => x._v.Store(destination);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 MulAdd(Lanes256 x, Lanes256 y, Lanes256 z) =>
        Unsafe.BitCast<Raw, Lanes256>(Vector256.MultiplyAddEstimate(x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes256 MulSub(Lanes256 x, Lanes256 y, Lanes256 z) =>
        Unsafe.BitCast<Raw, Lanes256>(Fma.IsSupported ? Fma.MultiplyAddNegated(x._v, y._v, z._v) : z._v - x._v * y._v);

    [MethodImpl(Simd.Inline)]
    public static void SumAndDifference(ref Lanes256 x, ref Lanes256 y)
    {
        Raw difference = x._v - y._v;
        x._v += y._v;
        y._v = difference;
    }

    [MethodImpl(Simd.Inline)]
    public static void Multiply(ref ComplexLanes<Lanes256> x, in ComplexLanes<Lanes256> y)
    {
        Raw re = x.Re._v * y.Re._v;
        re = Fma.IsSupported ? Fma.MultiplyAddNegated(x.Im._v, y.Im._v, re) : re - x.Im._v * y.Im._v;
        x.Im._v = Vector256.MultiplyAddEstimate(x.Re._v, y.Im._v, x.Im._v * y.Re._v);
        x.Re._v = re;
    }

    [MethodImpl(Simd.Inline)]
    public static Lanes256 Max(Lanes256 x, Lanes256 y) => Unsafe.BitCast<Raw, Lanes256>(Vector256.MaxNative(x._v, y._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes256 Abs(Lanes256 x) => Unsafe.BitCast<Raw, Lanes256>(Vector256.Abs(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes256 Sqrt(Lanes256 x) => Unsafe.BitCast<Raw, Lanes256>(Vector256.Sqrt(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes256 Exp(Lanes256 x) => Unsafe.BitCast<Raw, Lanes256>(Vector256.Exp(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes256 Log(Lanes256 x) => Unsafe.BitCast<Raw, Lanes256>(Vector256.Log(x._v));

    [MethodImpl(Simd.Inline)]
    public static double Sum(Lanes256 x) => Vector128.Sum(x._v.GetLower() + x._v.GetUpper());

    [MethodImpl(Simd.Inline)]
    public static bool AnyGreater(Lanes256 x, Lanes256 y) => Vector256.GreaterThanAny(x._v, y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes256 IfLess(Lanes256 x, Lanes256 y, Lanes256 then, Lanes256 otherwise) =>
        Unsafe.BitCast<Raw, Lanes256>(Vector256.ConditionalSelect(Vector256.LessThan(x._v, y._v), then._v, otherwise._v));

    [MethodImpl(Simd.Inline)]
    public static void Exchange(ref Lanes256 x, ref Lanes256 y, int bit)
    {
        Raw a = x._v, b = y._v;
        if (bit == 1)
        {
            x._v = Avx.UnpackLow(a, b);
            y._v = Avx.UnpackHigh(a, b);
        }
        else
        {
            x._v = Avx.Permute2x128(a, b, 0x20);
            y._v = Avx.Permute2x128(a, b, 0x31);
        }
    }
}
