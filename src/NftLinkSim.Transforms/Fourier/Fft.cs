using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// The DFT Xₖ = Σxₙe^(−2πikn/N) of any length, in place. The spectrum is in the plan's own order, which <see cref="Bins"/> gives,
/// and the inverse is not divided by N. A plan may be used by several threads.
/// </summary>
internal abstract class Fft(int length)
{
    private static readonly ConcurrentDictionary<int, Fft> s_plans = new();
    private int[]? _bins;

    public int Length { get; } = length;

    /// <summary>For each position in the spectrum, its k.</summary>
    public ReadOnlySpan<int> Bins => _bins ??= ListBins();

    /// <summary>The plan for a length. Plans are kept for the life of the process.</summary>
    public static Fft For(int length) => s_plans.GetOrAdd(length, static n =>
        n % BinaryFft.MinLength != 0 ? new ChirpFft(n)
        : BitOperations.IsPow2(n) ? new Binary(n)
        : OddRadixFft.RadixOf(n) is int radix ? new OddRadixFft(radix, For(n / radix))
        : new ChirpFft(n));

    /// <summary>The k at a position, as a signed number in [−N/2, N/2).</summary>
    [MethodImpl(Simd.Inline)]
    public static int Signed(int bin, int length) => bin >= (length + 1) / 2 ? bin - length : bin;

    public abstract void Forward(Split x);

    public abstract void Inverse(Split x);

    /// <summary>Forward, times a response in the plan's order, and back.</summary>
    public virtual void Filter(Split x, Split response)
    {
        Forward(x);
        Pointwise.Multiply(x, response, x);
        Inverse(x);
    }

    /// <summary>Copies a spectrum from the plan's order to k = 0 … N − 1.</summary>
    [MethodImpl(Simd.Hot)]
    public void ToNaturalOrder(Split spectrum, Split destination)
    {
        ReadOnlySpan<int> bins = Bins;
        for (int position = 0; position < bins.Length; position++)
        {
            destination[bins[position]] = spectrum[position];
        }
    }

    /// <summary>Copies a spectrum from k = 0 … N − 1 to the plan's order.</summary>
    [MethodImpl(Simd.Hot)]
    public void FromNaturalOrder(Split spectrum, Split destination)
    {
        ReadOnlySpan<int> bins = Bins;
        for (int position = 0; position < bins.Length; position++)
        {
            destination[position] = spectrum[bins[position]];
        }
    }

    protected abstract int[] ListBins();

    private sealed class Binary(int length) : Fft(length)
    {
        public override void Forward(Split x) => BinaryFft.Forward(x);

        public override void Inverse(Split x) => BinaryFft.Inverse(x);

        public override void Filter(Split x, Split response) => BinaryFft.Filter(x, response);

        [MethodImpl(Simd.Hot)]
        protected override int[] ListBins()
        {
            int[] bins = new int[Length];
            for (int position = 0; position < bins.Length; position++)
            {
                bins[position] = BinaryFft.Bin(position, bins.Length);
            }

            return bins;
        }
    }
}
