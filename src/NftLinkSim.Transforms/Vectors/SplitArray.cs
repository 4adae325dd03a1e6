using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// Lasting storage for a <see cref="Split"/>, at first zero. A view does not keep its array alive: whoever takes one from an object
/// that might be collected ends with <see cref="GC.KeepAlive"/>.
/// </summary>
internal sealed unsafe class SplitArray
{
    private readonly double[] _storage;

    public SplitArray(int length)
    {
        _storage = GC.AllocateArray<double>(2 * Stride(length) + Simd.MaxWidth, pinned: true);
        Length = length;
    }

    public int Length { get; }

    public Split View
    {
        get
        {
            // The first cache line within the pinned array.
            double* start = (double*)(((nint)Unsafe.AsPointer(ref _storage[0]) + 63) & -64);
            return new Split(start, start + Stride(Length), Length);
        }
    }

    /// <summary>The distance between the parts. The gap keeps arrays of 2ⁿ values from competing for the same cache sets.</summary>
    public static int Stride(int length) => Simd.Pad(length) + (length >= 512 ? 17 * Simd.MaxWidth : 0);
}
