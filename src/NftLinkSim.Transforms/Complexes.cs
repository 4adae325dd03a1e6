using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

internal static class Complexes
{
    /// <summary>|z|².</summary>
    [MethodImpl(Simd.Inline)]
    public static double Norm(this Complex z) => z.Real * z.Real + z.Imaginary * z.Imaginary;
}
