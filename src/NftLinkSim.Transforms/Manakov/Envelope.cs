using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>The size of a signal that may have two polarisations.</summary>
internal static class Envelope
{
    /// <summary>Values whose magnitudes are √(|x|² + |y|²). If y is empty, they are x itself.</summary>
    public static Split Of(Scratch scratch, Split x, Split y)
    {
        if (y.Length == 0)
        {
            return x;
        }

        Split sizes = scratch.Take(x.Length);
        Simd.For(x.Length, new Norms(x, y, sizes));
        return sizes;
    }

    private readonly struct Norms(Split x, Split y, Split sizes) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            for (nint n = start; n < end; n += T.Count)
            {
                sizes.Store(n, new ComplexLanes<T>(T.Sqrt(x.Load<T>(n).Norm + y.Load<T>(n).Norm), default));
            }
        }
    }
}
