using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Raw = System.Runtime.Intrinsics.Vector512<double>;

namespace NftLinkSim.Transforms;

/// <summary>Eight lanes: AVX-512.</summary>
/// <remarks>A cast, unlike a constructor, costs the JIT no local variable; past a number of them it stops inlining a butterfly.</remarks>
[method: MethodImpl(Simd.Inline)]
internal unsafe struct Lanes512(Raw value) : ILanes<Lanes512>
{
    private Raw _v = value;

    public static int Count => 8;

    [MethodImpl(Simd.Inline)]
    public static Lanes512 operator +(Lanes512 x, Lanes512 y) => Unsafe.BitCast<Raw, Lanes512>(x._v + y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 operator -(Lanes512 x, Lanes512 y) => Unsafe.BitCast<Raw, Lanes512>(x._v - y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 operator *(Lanes512 x, Lanes512 y) => Unsafe.BitCast<Raw, Lanes512>(x._v * y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 operator /(Lanes512 x, Lanes512 y) => Unsafe.BitCast<Raw, Lanes512>(x._v / y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 operator -(Lanes512 x) => Unsafe.BitCast<Raw, Lanes512>(-x._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 All(double value) => Unsafe.BitCast<Raw, Lanes512>(Vector512.Create(value));

    [MethodImpl(Simd.Inline)]
    public static Lanes512 Load(double* source) => Unsafe.BitCast<Raw, Lanes512>(Vector512.Load(source));

    [MethodImpl(Simd.Inline)]
    public static void Store(double* destination, Lanes512 x) => x._v.Store(destination);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 MulAdd(Lanes512 x, Lanes512 y, Lanes512 z) =>
        Unsafe.BitCast<Raw, Lanes512>(Vector512.MultiplyAddEstimate(x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes512 MulSub(Lanes512 x, Lanes512 y, Lanes512 z) =>
        Unsafe.BitCast<Raw, Lanes512>(Avx512F.FusedMultiplyAddNegated(x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static void SumAndDifference(ref Lanes512 x, ref Lanes512 y)
    {
        Raw difference = x._v - y._v;
        x._v += y._v;
        y._v = difference;
    }

    [MethodImpl(Simd.Inline)]
    public static void Multiply(ref ComplexLanes<Lanes512> x, in ComplexLanes<Lanes512> y)
    {
        Raw re = Avx512F.FusedMultiplyAddNegated(x.Im._v, y.Im._v, x.Re._v * y.Re._v);
        x.Im._v = Vector512.MultiplyAddEstimate(x.Re._v, y.Im._v, x.Im._v * y.Re._v);
        x.Re._v = re;
    }

    [MethodImpl(Simd.Inline)]
    public static Lanes512 Max(Lanes512 x, Lanes512 y) => Unsafe.BitCast<Raw, Lanes512>(Vector512.MaxNative(x._v, y._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes512 Abs(Lanes512 x) => Unsafe.BitCast<Raw, Lanes512>(Vector512.Abs(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes512 Sqrt(Lanes512 x) => Unsafe.BitCast<Raw, Lanes512>(Vector512.Sqrt(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes512 Exp(Lanes512 x) => Unsafe.BitCast<Raw, Lanes512>(Vector512.Exp(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes512 Log(Lanes512 x) => Unsafe.BitCast<Raw, Lanes512>(Vector512.Log(x._v));

    [MethodImpl(Simd.Inline)]
    public static double Sum(Lanes512 x)
    {
        Vector256<double> half = x._v.GetLower() + x._v.GetUpper();
        return Vector128.Sum(half.GetLower() + half.GetUpper());
    }

    [MethodImpl(Simd.Inline)]
    public static bool AnyGreater(Lanes512 x, Lanes512 y) => Vector512.GreaterThanAny(x._v, y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes512 IfLess(Lanes512 x, Lanes512 y, Lanes512 then, Lanes512 otherwise) =>
        Unsafe.BitCast<Raw, Lanes512>(Vector512.ConditionalSelect(Vector512.LessThan(x._v, y._v), then._v, otherwise._v));

    [MethodImpl(Simd.Inline)]
    public static void Exchange(ref Lanes512 x, ref Lanes512 y, int bit)
    {
        Raw a = x._v, b = y._v;
        if (bit == 1)
        {
            x._v = Avx512F.UnpackLow(a, b);
            y._v = Avx512F.UnpackHigh(a, b);
        }
        else if (bit == 2)
        {
            x._v = Avx512F.PermuteVar8x64x2(a, Vector512.Create(0, 1, 8, 9, 4, 5, 12, 13), b);
            y._v = Avx512F.PermuteVar8x64x2(a, Vector512.Create(2, 3, 10, 11, 6, 7, 14, 15), b);
        }
        else
        {
            x._v = Avx512F.Shuffle4x128(a, b, 0x44);
            y._v = Avx512F.Shuffle4x128(a, b, 0xEE);
        }
    }
}
