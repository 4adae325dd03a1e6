using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The passes of <see cref="BinaryFft"/>. A pass of radix r splits each block of n values, a polynomial modulo xⁿ − c, into its
/// remainders modulo x^(n/r) − w·e^(−2πik/r) with wʳ = c: it multiplies part j by wʲ and takes an r-point DFT across the parts.
/// </summary>
[SkipLocalsInit]
internal static unsafe class FftPasses<T, TDirection>
    where T : unmanaged, ILanes<T>
    where TDirection : struct, IDirection
{
    /// <summary>
    /// Works on every block of <paramref name="size"/> values in x, the first of which is number <paramref name="block"/>.
    /// </summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    public static void Radix4(Split x, int size, int block, Twiddles table)
    {
        nint s = size / 4;
        for (nint first = 0; first < x.Length; first += size, block++)
        {
            ComplexLanes<T> w1 = Broadcast(table.Fourth, block), w2 = Broadcast(table.Square, block), w3 = w1 * w2;
            for (nint n = first; n < first + s; n += T.Count)
            {
                ComplexLanes<T> x0 = x.Load<T>(n), x1 = x.Load<T>(n + s), x2 = x.Load<T>(n + 2 * s), x3 = x.Load<T>(n + 3 * s);
                if (!TDirection.IsForward)
                {
                    Butterflies<T>.Inverse4(ref x0, ref x1, ref x2, ref x3);
                }

                x1 *= w1;
                x2 *= w2;
                x3 *= w3;
                if (TDirection.IsForward)
                {
                    Butterflies<T>.Forward4(ref x0, ref x1, ref x2, ref x3);
                }

                x.Store(n, x0);
                x.Store(n + s, x1);
                x.Store(n + 2 * s, x2);
                x.Store(n + 3 * s, x3);
            }
        }
    }

    /// <inheritdoc cref="Radix4"/>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    public static void Radix8(Split x, int size, int block, Twiddles table)
    {
        nint s = size / 8;
        Unsafe.SkipInit(out Octet<T> w);
        Unsafe.SkipInit(out Octet<T> values);
        for (nint first = 0; first < x.Length; first += size, block++)
        {
            w.X1 = Broadcast(table.Eighth, block);
            w.X2 = Broadcast(table.Fourth, block);
            w.X4 = Broadcast(table.Square, block);
            w.CompletePowers();
            for (double* re = x.Re + first, im = x.Im + first, end = re + s; re < end; re += T.Count, im += T.Count)
            {
                values.Load(re, im, s, 2 * s, 4 * s);
                Butterfly(ref values, in w);
                values.Store(re, im, s, 2 * s, 4 * s);
            }
        }
    }

    /// <summary>The pass on blocks of 8, one block in each lane. The spectrum stays transposed, which saves half of the shuffles.</summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    public static void Leaves(Split x, int block, Twiddles table)
    {
        // Before the transposition, vector j comes from value 8·(j mod W) + W·⌊j/W⌋ of the group, for W lanes.
        nint s1 = T.Count > 1 ? 8 : 1, s2 = T.Count > 2 ? 16 : 2, s4 = T.Count > 4 ? 32 : 4, lanes = T.Count;
        Split eighth = table.Eighth, fourth = table.Fourth, square = table.Square;
        Unsafe.SkipInit(out Octet<T> w);
        Unsafe.SkipInit(out Octet<T> values);
        nint next = block;
        for (double* re = x.Re, im = x.Im, end = re + x.Length; re < end; re += 8 * lanes, im += 8 * lanes, next += lanes)
        {
            w.X1 = Directed(eighth.Load<T>(next));
            w.X2 = Directed(fourth.Load<T>(next));
            w.X4 = Directed(square.Load<T>(next));
            w.CompletePowers();
            if (TDirection.IsForward)
            {
                values.Load(re, im, s1, s2, s4);
                values.Transpose();
                Butterfly(ref values, in w);
                values.Store(re, im, lanes, 2 * lanes, 4 * lanes);
            }
            else
            {
                values.Load(re, im, lanes, 2 * lanes, 4 * lanes);
                Butterfly(ref values, in w);
                values.Transpose();
                values.Store(re, im, s1, s2, s4);
            }
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void Butterfly(ref Octet<T> values, in Octet<T> w)
    {
        if (TDirection.IsForward)
        {
            values.Twiddle(in w);
            Butterflies<T>.Forward8(ref values);
        }
        else
        {
            Butterflies<T>.Inverse8(ref values);
            values.Twiddle(in w);
        }
    }

    [MethodImpl(Simd.Inline)]
    private static ComplexLanes<T> Broadcast(Split roots, int block) => Directed(ComplexLanes<T>.All(roots.Re[block], roots.Im[block]));

    [MethodImpl(Simd.Inline)]
    private static ComplexLanes<T> Directed(ComplexLanes<T> w) => TDirection.IsForward ? w : w.Conjugate;
}
