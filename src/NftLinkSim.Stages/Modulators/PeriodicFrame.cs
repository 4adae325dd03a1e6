using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

internal static class PeriodicFrame
{
    /// <summary>Adds samples to a frame from any start. What passes one end of the frame comes in at the other.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Add(Field field, int start, double amplitude, ReadOnlySpan<Complex> samples)
    {
        Span<double> re = field.Re, im = field.Im;
        int place = (start % re.Length + re.Length) % re.Length;
        foreach (Complex sample in samples)
        {
            re[place] += amplitude * sample.Real;
            im[place] += amplitude * sample.Imaginary;
            place = place + 1 == re.Length ? 0 : place + 1;
        }
    }
}
