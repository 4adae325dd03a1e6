using System.Runtime.CompilerServices;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Self-phase modulation, A → A·e^(i·strength·|A|²).</summary>
internal readonly struct Kerr(Split samples, double strength) : IKernel
{
    // Up to this angle the Taylor series below are exact to rounding.
    private const double SmallAngle = 0.125;

    [MethodImpl(Simd.Hot)]
    public void Run<T>(int start, int end)
        where T : unmanaged, ILanes<T>
    {
        for (nint n = SmallAngles<T>(start, end); n < end; n = SmallAngles<T>(n + T.Count, end))
        {
            ComplexLanes<T> value = samples.Load<T>(n);
            samples.Store(n, value * ComplexLanes<T>.Cis(value.Norm * T.All(strength)));
        }
    }

    /// <summary>Works up to the first large angle and returns its index. Small angles need no reduction, and fewer terms.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    private nint SmallAngles<T>(nint n, nint end)
        where T : unmanaged, ILanes<T>
    {
        (Split x, T factor, T one) = (samples, T.All(strength), T.All(1));
        for (; n < end; n += T.Count)
        {
            ComplexLanes<T> value = x.Load<T>(n);
            T angle = value.Norm * factor, square = angle * angle;
            if (T.AnyGreater(square, T.All(SmallAngle * SmallAngle)))
            {
                break;
            }

            T sin = T.MulAdd(square, T.MulAdd(square, T.All(1.0 / 362880), T.All(-1.0 / 5040)), T.All(1.0 / 120));
            sin = T.MulAdd(square, T.MulAdd(square, sin, T.All(-1.0 / 6)), one) * angle;
            T cos = T.MulAdd(square, T.MulAdd(square, T.All(-1.0 / 3628800), T.All(1.0 / 40320)), T.All(-1.0 / 720));
            cos = T.MulAdd(square, T.MulAdd(square, T.MulAdd(square, cos, T.All(1.0 / 24)), T.All(-0.5)), one);
            x.Store(n, value * new ComplexLanes<T>(cos, sin));
        }

        return n;
    }
}
