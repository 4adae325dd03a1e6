using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The FFT of 2ᵐ ≥ 64 values, in place, as the repeated splitting of a polynomial modulo xⁿ − c. The spectrum is left in the
/// scrambled order of <see cref="Bin"/>, which products of spectra do not mind, and the inverse is not divided by n.
/// </summary>
/// <remarks>
/// Block 0 is the ordinary DFT: the polynomial's values at the n-th roots of unity. Block 1 gives its values at the roots of
/// xⁿ + 1. Together, in that order, they are its DFT of length 2n: so a spectrum doubles its length for the price of two short FFTs.
/// </remarks>
internal static class BinaryFft
{
    public const int MinLength = 8 * Simd.MaxWidth;

    // Blocks of this size stay in the first-level cache with their twiddles, and are finished one pass at a time.
    private const int CachedLength = 1024;

    /// <summary>The least length that this FFT takes and that holds this many values.</summary>
    public static int LengthFor(int count) => Math.Max(MinLength, checked((int)BitOperations.RoundUpToPowerOf2((uint)count)));

    public static void Forward(Split x, int block = 0) => Simd.For(x.Length, new Descent(x, default, block, forward: true, inverse: false));

    public static void Inverse(Split x, int block = 0) => Simd.For(x.Length, new Descent(x, default, block, forward: false, inverse: true));

    /// <summary>Forward, times a spectrum in scrambled order, and back; each block is finished while it is in the cache.</summary>
    public static void Filter(Split x, Split response) => Simd.For(x.Length, new Descent(x, response, 0, forward: true, inverse: true));

    /// <summary>The k of Xₖ = Σxₙe^(−2πikn/N) that block 0 leaves at a position.</summary>
    [MethodImpl(Simd.Inline)]
    public static int Bin(int position, int length)
    {
        int within = position & (8 * Simd.Width - 1);
        return Twiddles.Reverse(position - within + 8 * (within % Simd.Width) + within / Simd.Width, BitOperations.Log2((uint)length));
    }

    /// <summary>Splits the blocks depth first down to 8 values, and for an inverse joins them on the way back.</summary>
    private readonly struct Descent(Split data, Split response, int root, bool forward, bool inverse) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T> => Visit<T>(start, end - start, end - start, root, Twiddles.For((root + 1) * (end / 8)));

        /// <summary>
        /// Transforms the blocks of <paramref name="size"/> values in a range; the first is number <paramref name="block"/>.
        /// </summary>
        [MethodImpl(Simd.Hot)]
        private void Visit<T>(int start, int length, int size, int block, Twiddles table)
            where T : unmanaged, ILanes<T>
        {
            Split x = data.Slice(start, length);

            // Eight values and their twiddles do not fit into the 16 registers of AVX2, so there radix 8 only makes up an odd power.
            int power = BitOperations.Log2((uint)size);
            int radix = (T.Count == 4 ? power is 3 or 6 : power % 3 == 0) ? 8 : 4, part = size / radix;
            if (forward)
            {
                Pass<T, ToFrequency>(x, size, radix, block, table);
            }

            if (size == 8)
            {
                if (forward && inverse)
                {
                    Pointwise.Multiply(x, response.Slice(start), x);
                }
            }
            else
            {
                int piece = Math.Min(length, Math.Max(part, CachedLength));
                for (int offset = 0; offset < length; offset += piece)
                {
                    Visit<T>(start + offset, piece, part, block * radix + offset / part, table);
                }
            }

            if (inverse)
            {
                Pass<T, ToTime>(x, size, radix, block, table);
            }
        }

        [MethodImpl(Simd.Inline)]
        private static void Pass<T, TDirection>(Split x, int size, int radix, int block, Twiddles table)
            where T : unmanaged, ILanes<T>
            where TDirection : struct, IDirection
        {
            if (size == 8)
            {
                FftPasses<T, TDirection>.Leaves(x, block, table);
            }
            else if (radix == 8)
            {
                FftPasses<T, TDirection>.Radix8(x, size, block, table);
            }
            else
            {
                FftPasses<T, TDirection>.Radix4(x, size, block, table);
            }
        }
    }
}
