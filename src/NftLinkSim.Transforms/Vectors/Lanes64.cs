using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>One lane: the ends of arrays, and processors without vectors.</summary>
[method: MethodImpl(Simd.Inline)]
internal unsafe struct Lanes64(double value) : ILanes<Lanes64>
{
    private double _v = value;

    public static int Count => 1;

    [MethodImpl(Simd.Inline)]
    public static Lanes64 operator +(Lanes64 x, Lanes64 y) => new(x._v + y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes64 operator -(Lanes64 x, Lanes64 y) => new(x._v - y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes64 operator *(Lanes64 x, Lanes64 y) => new(x._v * y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes64 operator /(Lanes64 x, Lanes64 y) => new(x._v / y._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes64 operator -(Lanes64 x) => new(-x._v);

    [MethodImpl(Simd.Inline)]
    public static Lanes64 All(double value) => new(value);

    [MethodImpl(Simd.Inline)]
    public static Lanes64 Load(double* source) => new(*source);

    [MethodImpl(Simd.Inline)]
    public static void Store(double* destination, Lanes64 x) => *destination = x._v;

    [MethodImpl(Simd.Inline)]
    public static Lanes64 MulAdd(Lanes64 x, Lanes64 y, Lanes64 z) => new(double.MultiplyAddEstimate(x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes64 MulSub(Lanes64 x, Lanes64 y, Lanes64 z) => new(double.MultiplyAddEstimate(-x._v, y._v, z._v));

    [MethodImpl(Simd.Inline)]
    public static void SumAndDifference(ref Lanes64 x, ref Lanes64 y)
    {
        double difference = x._v - y._v;
        x._v += y._v;
        y._v = difference;
    }

    [MethodImpl(Simd.Inline)]
    public static void Multiply(ref ComplexLanes<Lanes64> x, in ComplexLanes<Lanes64> y)
    {
        double re = double.MultiplyAddEstimate(-x.Im._v, y.Im._v, x.Re._v * y.Re._v);
        x.Im._v = double.MultiplyAddEstimate(x.Re._v, y.Im._v, x.Im._v * y.Re._v);
        x.Re._v = re;
    }

    [MethodImpl(Simd.Inline)]
    public static Lanes64 Max(Lanes64 x, Lanes64 y) => new(double.MaxNative(x._v, y._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes64 Abs(Lanes64 x) => new(double.Abs(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes64 Sqrt(Lanes64 x) => new(double.Sqrt(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes64 Exp(Lanes64 x) => new(double.Exp(x._v));

    [MethodImpl(Simd.Inline)]
    public static Lanes64 Log(Lanes64 x) => new(double.Log(x._v));

    [MethodImpl(Simd.Inline)]
    public static double Sum(Lanes64 x) => x._v;

    [MethodImpl(Simd.Inline)]
    public static bool AnyGreater(Lanes64 x, Lanes64 y) => x._v > y._v;

    [MethodImpl(Simd.Inline)]
    public static Lanes64 IfLess(Lanes64 x, Lanes64 y, Lanes64 then, Lanes64 otherwise) =>
        x._v < y._v ? then : otherwise;

    public static void Exchange(ref Lanes64 x, ref Lanes64 y, int bit) =>
        throw new UnreachableException("One lane has nothing to exchange.");
}
