using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The roots of unity of <see cref="BinaryFft"/>. Block B stands for the modulus xⁿ − c(B), with c(B) = e^(−2πi·0.b₀b₁b₂…) from the
/// binary digits of B in reverse. That does not depend on n, so one table serves every length.
/// </summary>
internal sealed class Twiddles
{
    private static readonly Lock s_growing = new();
    private static volatile Twiddles s_largest = new(64, null);

    private readonly SplitArray[] _roots;

    private Twiddles(int blocks, Twiddles? smaller)
    {
        _roots = [new(blocks), new(blocks), new(blocks)];
        (Blocks, Smaller, Square, Fourth, Eighth) = (blocks, smaller, _roots[0].View, _roots[1].View, _roots[2].View);
        int known = smaller?.Blocks ?? 0;
        smaller?.Eighth.CopyTo(Eighth);
        Fill(known);
    }

    /// <summary>c(2B), a square root of c(B).</summary>
    public Split Square { get; }

    /// <summary>c(4B).</summary>
    public Split Fourth { get; }

    /// <summary>c(8B).</summary>
    public Split Eighth { get; }

    /// <summary>The table that this one replaced, kept alive because another thread may be reading it.</summary>
    public Twiddles? Smaller { get; }

    private int Blocks { get; }

    /// <summary>A table with at least this many blocks.</summary>
    [MethodImpl(Simd.Inline)]
    public static Twiddles For(int blocks) => s_largest is { } table && table.Blocks >= blocks ? table : Grow(blocks);

    /// <summary>The lowest <paramref name="bits"/> binary digits of a number, in reverse.</summary>
    [MethodImpl(Simd.Inline)]
    public static int Reverse(int value, int bits)
    {
        uint x = System.Buffers.Binary.BinaryPrimitives.ReverseEndianness((uint)value);
        x = ((x & 0xF0F0F0F0) >> 4) | ((x & 0x0F0F0F0F) << 4);
        x = ((x & 0xCCCCCCCC) >> 2) | ((x & 0x33333333) << 2);
        x = ((x & 0xAAAAAAAA) >> 1) | ((x & 0x55555555) << 1);
        return (int)(x >> (32 - bits));
    }

    /// <summary>e^(−2πi·cycles), exact at the quarter cycles.</summary>
    public static Complex Root(double cycles)
    {
        (double sin, double cos) = double.SinCosPi(-2 * cycles);
        return new Complex(cos, sin);
    }

    private static Twiddles Grow(int blocks)
    {
        lock (s_growing)
        {
            if (s_largest.Blocks < blocks)
            {
                s_largest = new Twiddles((int)BitOperations.RoundUpToPowerOf2((uint)blocks), s_largest);
            }

            return s_largest;
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Fill(int known)
    {
        (Split square, Split fourth, Split eighth) = (Square, Fourth, Eighth);
        for (int block = 0; block < Blocks; block++)
        {
            if (block >= known)
            {
                eighth[block] = Root(Reverse(block, 30) / (8.0 * (1 << 30)));
            }

            // c(4B) = c(8·⌊B/2⌋)·c(4·(B mod 2)) would round twice, so the odd entries are computed afresh.
            double cycles = Reverse(block, 30) / (double)(1 << 30);
            fourth[block] = block % 2 == 0 ? eighth[block / 2] : Root(cycles / 4);
            square[block] = block % 2 == 0 ? fourth[block / 2] : fourth[block / 2] * new Complex(0, -1);
        }
    }
}
