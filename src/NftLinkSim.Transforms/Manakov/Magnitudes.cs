using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>Lets code that looks only at |x| serve two polarisations too, by giving it ‖(x, y)‖.</summary>
internal static class Magnitudes
{
    /// <summary>Values as large as ‖(x, y)‖. For an empty y, they are x itself and no copy.</summary>
    public static Split Of(Scratch scratch, Split x, Split y)
    {
        if (y.Length == 0)
        {
            return x;
        }

        Split norms = scratch.Take(x.Length);
        Write(x, y, norms);
        return norms;
    }

    /// <summary>‖(x, y)‖. The destination may be one of the sources.</summary>
    public static void Write(Split x, Split y, Split destination) => Simd.For(destination.Length, new Norms(x, y, destination));

    private readonly struct Norms(Split x, Split y, Split destination) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            for (nint n = start; n < end; n += T.Count)
            {
                destination.Store(n, new ComplexLanes<T>(T.Sqrt(x.Load<T>(n).Norm + y.Load<T>(n).Norm), default));
            }
        }
    }
}
