using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The FFT of length p·m for a small odd prime p, by decimation in frequency: X(pk + r) is the m-point DFT of
/// e^(−2πirn/N)·Σⱼx(n + jm)·e^(−2πijr/p).
/// </summary>
internal sealed unsafe class OddRadixFft : Fft
{
    private readonly int _radix;
    private readonly Fft _inner;
    private readonly SplitArray _twiddles;
    private readonly SplitArray _matrix;

    public OddRadixFft(int radix, Fft inner)
        : base(radix * inner.Length)
    {
        (_radix, _inner, _twiddles, _matrix) = (radix, inner, new SplitArray(Length), new SplitArray(radix * radix));
        (Split twiddles, Split matrix) = (_twiddles.View, _matrix.View);
        for (int n = 0; n < Length; n++)
        {
            twiddles[n] = Twiddles.Root((double)(n / inner.Length) * (n % inner.Length) / Length);
        }

        for (int n = 0; n < matrix.Length; n++)
        {
            matrix[n] = Twiddles.Root((double)(n / radix * (n % radix) % radix) / radix);
        }
    }

    /// <summary>The length's least odd factor, if it has no prime factor above 13.</summary>
    public static int? RadixOf(int length)
    {
        int? least = null;
        foreach (int prime in (ReadOnlySpan<int>)[13, 11, 7, 5, 3, 2])
        {
            for (; length % prime == 0; length /= prime)
            {
                least = prime == 2 ? least : prime;
            }
        }

        return length == 1 ? least : null;
    }

    public override void Forward(Split x)
    {
        Simd.For(_inner.Length, new Pass<ToFrequency>(x, _twiddles.View, _matrix.View, _radix));
        for (int start = 0; start < Length; start += _inner.Length)
        {
            _inner.Forward(x.Slice(start, _inner.Length));
        }
    }

    public override void Inverse(Split x)
    {
        for (int start = 0; start < Length; start += _inner.Length)
        {
            _inner.Inverse(x.Slice(start, _inner.Length));
        }

        Simd.For(_inner.Length, new Pass<ToTime>(x, _twiddles.View, _matrix.View, _radix));
    }

    protected override int[] ListBins() =>
        [.. Enumerable.Range(0, Length).Select(position => _radix * _inner.Bins[position % _inner.Length] + position / _inner.Length)];

    /// <summary>The p-point DFT across the parts, then the twiddles e^(−2πirn/N); or the conjugates in reverse order.</summary>
    private readonly struct Pass<TDirection>(Split x, Split twiddles, Split matrix, int radix) : IKernel
        where TDirection : struct, IDirection
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            ComplexLanes<T>* inputs = stackalloc ComplexLanes<T>[radix];
            int stride = x.Length / radix;
            for (int n = start; n < end; n += T.Count)
            {
                for (int j = 0; j < radix; j++)
                {
                    ComplexLanes<T> value = x.Load<T>(n + j * stride);
                    inputs[j] = TDirection.IsForward ? value : ComplexLanes<T>.MulConj(value, twiddles.Load<T>(n + j * stride));
                }

                for (int r = 0; r < radix; r++)
                {
                    ComplexLanes<T> sum = inputs[0];
                    for (int j = 1; j < radix; j++)
                    {
                        var root = ComplexLanes<T>.All(matrix[r * radix + j]);
                        sum = ComplexLanes<T>.MulAdd(inputs[j], TDirection.IsForward ? root : root.Conjugate, sum);
                    }

                    x.Store(n + r * stride, TDirection.IsForward ? sum * twiddles.Load<T>(n + r * stride) : sum);
                }
            }
        }
    }
}
