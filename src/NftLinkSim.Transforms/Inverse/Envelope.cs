using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>One array with the size of a signal, whatever its polarisations, from which the energy, peak and edges are read.</summary>
internal readonly struct Envelope(Split x, Split y, Split norms) : IKernel
{
    /// <summary>‖q‖ at each sample in scratch memory, or x itself if y is empty.</summary>
    public static Split Of(Scratch scratch, Split x, Split y)
    {
        if (y.Length == 0)
        {
            return x;
        }

        Split norms = scratch.Take(x.Length);
        Simd.For(x.Length, new Envelope(x, y, norms));
        return norms;
    }

    [MethodImpl(Simd.Hot)]
    public void Run<T>(int start, int end)
        where T : unmanaged, ILanes<T>
    {
        for (nint n = start; n < end; n += T.Count)
        {
            norms.Store(n, new ComplexLanes<T>(T.Sqrt(x.Load<T>(n).Norm + y.Load<T>(n).Norm), default));
        }
    }
}
