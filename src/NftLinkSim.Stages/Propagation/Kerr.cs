using System.Runtime.CompilerServices;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>The Kerr effect, A → A·e^(i·strength·|A|²), where |A|² is the power of all polarisations.</summary>
internal static class Kerr
{
    // Up to this angle the Taylor series below are exact to rounding.
    private const double SmallAngle = 0.125;

    /// <summary>A count that is known when the kernel is compiled, so that one polarisation pays nothing for the other.</summary>
    private interface IPolarizations
    {
        static abstract bool HasY { get; }
    }

    /// <summary>Acts in place; y is empty for one polarisation.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Apply(Split x, Split y, double strength)
    {
        if (y.Length == 0)
        {
            Simd.For(x.Length, new Rotation<One>(x, y, strength));
        }
        else
        {
            Simd.For(x.Length, new Rotation<Two>(x, y, strength));
        }
    }

    private readonly struct One : IPolarizations
    {
        public static bool HasY => false;
    }

    private readonly struct Two : IPolarizations
    {
        public static bool HasY => true;
    }

    private readonly struct Rotation<TCount>(Split samplesX, Split samplesY, double strength) : IKernel
        where TCount : struct, IPolarizations
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            for (nint n = SmallAngles<T>(start, end); n < end; n = SmallAngles<T>(n + T.Count, end))
            {
                ComplexLanes<T> x = samplesX.Load<T>(n), y = TCount.HasY ? samplesY.Load<T>(n) : default;
                var factor = ComplexLanes<T>.Cis((TCount.HasY ? x.Norm + y.Norm : x.Norm) * T.All(strength));
                samplesX.Store(n, x * factor);
                if (TCount.HasY)
                {
                    samplesY.Store(n, y * factor);
                }
            }
        }

        /// <summary>Works up to the first large angle and returns its index. Small angles need no reduction, and fewer terms.</summary>
        [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
        private nint SmallAngles<T>(nint n, nint end)
            where T : unmanaged, ILanes<T>
        {
            (Split xs, Split ys, T scale, T one) = (samplesX, samplesY, T.All(strength), T.All(1));
            for (; n < end; n += T.Count)
            {
                ComplexLanes<T> x = xs.Load<T>(n), y = TCount.HasY ? ys.Load<T>(n) : default;
                T angle = (TCount.HasY ? x.Norm + y.Norm : x.Norm) * scale, square = angle * angle;
                if (T.AnyGreater(square, T.All(SmallAngle * SmallAngle)))
                {
                    break;
                }

                T sin = T.MulAdd(square, T.MulAdd(square, T.All(1.0 / 362880), T.All(-1.0 / 5040)), T.All(1.0 / 120));
                sin = T.MulAdd(square, T.MulAdd(square, sin, T.All(-1.0 / 6)), one) * angle;
                T cos = T.MulAdd(square, T.MulAdd(square, T.All(-1.0 / 3628800), T.All(1.0 / 40320)), T.All(-1.0 / 720));
                cos = T.MulAdd(square, T.MulAdd(square, T.MulAdd(square, cos, T.All(1.0 / 24)), T.All(-0.5)), one);
                var factor = new ComplexLanes<T>(cos, sin);
                xs.Store(n, x * factor);
                if (TCount.HasY)
                {
                    ys.Store(n, y * factor);
                }
            }

            return n;
        }
    }
}
