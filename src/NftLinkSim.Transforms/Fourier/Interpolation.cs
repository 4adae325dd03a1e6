using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// A band-limited, periodic signal between its samples: doubled by FFT, and then read at any place by a local polynomial. The error
/// at a frequency f is about 0.2·sin(πf/4f_Nyquist)¹⁶.
/// </summary>
internal static unsafe class Interpolation
{
    public const int Taps = 16;

    /// <summary>(−1)ʲ·C(15, j), the barycentric weights of evenly spaced nodes.</summary>
    private static ReadOnlySpan<double> Weights =>
        [1, -15, 105, -455, 1365, -3003, 5005, -6435, 6435, -5005, 3003, -1365, 455, -105, 15, -1];

    /// <summary>
    /// Writes the signal at twice the rate, starting half a step before its first sample. It is continued periodically for
    /// <paramref name="margin"/> values beyond both ends of the destination, which must have that room.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public static void Double(Split samples, int margin, Split doubled)
    {
        using var scratch = Scratch.Open();
        int count = samples.Length;
        var fft = Fft.For(count);
        Split between = scratch.Take(count), response = scratch.Take(count);
        ReadOnlySpan<int> bins = fft.Bins;
        for (int n = 0; n < count; n++)
        {
            response.Re[n] = -Math.PI / count * Fft.Signed(bins[n], count);
            response.Im[n] = 2 * bins[n] == count ? 0 : 1.0 / count;
        }

        Pointwise.FromPolar(response);
        samples.CopyTo(between);
        fft.Filter(between, response);
        for (int n = 0; n < count; n++)
        {
            (doubled[2 * n], doubled[2 * n + 1]) = (between[n], samples[n]);
        }

        for (int n = 2 * count; n < doubled.Length + margin; n++)
        {
            doubled[n] = doubled[n - 2 * count];
        }

        for (int n = -1; n >= -margin; n--)
        {
            doubled[n] = doubled[n + 2 * count];
        }
    }

    /// <summary>The signal at fractional indices of 0 or more, which must have <see cref="Taps"/>/2 values on each side.</summary>
    public static void Evaluate(Split signal, double* places, Split values) =>
        Simd.For(values.Length, new Lagrange(signal, places, values));

    /// <summary>Σ wⱼxⱼ/(t − j) over Σ wⱼ/(t − j). The lanes hold the taps of one place, and then the sums of several.</summary>
    private readonly struct Lagrange(Split signal, double* places, Split values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            using var scratch = Scratch.Open();
            T* re = (T*)scratch.TakeReal(3 * T.Count * T.Count), im = re + T.Count, totals = im + T.Count;
            (Split source, Split result, T nodes) = (signal, values, Pointwise.Ramp<T>(1 - Taps / 2));
            fixed (double* weights = Weights)
            {
                for (nint n = start; n < end; n += T.Count)
                {
                    double* place = places + n;
                    for (nint lane = 0; lane < T.Count; lane++)
                    {
                        // Exactly on a node the formula would be 0/0.
                        nint whole = double.ConvertToIntegerNative<nint>(place[lane]), first = whole + 1 - Taps / 2;
                        T fraction = T.All(double.MaxNative(place[lane] - whole, 1e-30)), total = default, sumRe = default, sumIm = default;
                        for (int j = 0; j < Taps; j += T.Count)
                        {
                            T term = T.Load(weights + j) / (fraction - (nodes + T.All(j)));
                            total += term;
                            sumRe = T.MulAdd(T.Load(source.Re + first + j), term, sumRe);
                            sumIm = T.MulAdd(T.Load(source.Im + first + j), term, sumIm);
                        }

                        (re[lane], im[lane], totals[lane]) = (sumRe, sumIm, total);
                    }

                    result.Store(n, new ComplexLanes<T>(SumEach(re), SumEach(im)) * (T.All(1) / SumEach(totals)));
                }
            }
        }

        /// <summary>Lane l gets the sum of the lanes of vector l.</summary>
        [MethodImpl(Simd.Inline)]
        private static T SumEach<T>(T* rows)
            where T : unmanaged, ILanes<T>
        {
            if (T.Count <= 2)
            {
                return T.Count == 1 ? rows[0] : Fold(rows[0], rows[1], 1);
            }

            T lower = Fold(Fold(rows[0], rows[1], 1), Fold(rows[2], rows[3], 1), 2);
            return T.Count == 4 ? lower : Fold(lower, Fold(Fold(rows[4], rows[5], 1), Fold(rows[6], rows[7], 1), 2), 4);
        }

        [MethodImpl(Simd.Inline)]
        private static T Fold<T>(T x, T y, int bit)
            where T : unmanaged, ILanes<T>
        {
            T.Exchange(ref x, ref y, bit);
            return x + y;
        }
    }
}
