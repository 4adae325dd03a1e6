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

    /// <summary>The signal at fractional indices, which must have <see cref="Taps"/>/2 values on each side.</summary>
    public static void Evaluate(Split signal, double* places, Split values) =>
        Simd.For(values.Length, new Lagrange(signal, places, values));

    /// <summary>The lanes hold the taps of one place.</summary>
    private readonly struct Lagrange(Split signal, double* places, Split values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>(int start, int end)
            where T : unmanaged, ILanes<T>
        {
            (Split source, Split result, T nodes) = (signal, values, Pointwise.Ramp<T>(1 - Taps / 2));
            fixed (double* weights = Weights)
            {
                for (int n = start; n < end; n++)
                {
                    // Exactly on a node the formula would be 0/0.
                    double whole = Math.Floor(places[n]);
                    T fraction = T.All(double.MaxNative(places[n] - whole, 1e-30)), total = default;
                    nint first = double.ConvertToIntegerNative<nint>(whole) + 1 - Taps / 2;
                    ComplexLanes<T> sum = default;
                    for (int j = 0; j < Taps; j += T.Count)
                    {
                        T term = T.Load(weights + j) / (fraction - (nodes + T.All(j)));
                        total += term;
                        sum += source.Load<T>(first + j) * term;
                    }

                    double scale = 1 / T.Sum(total);
                    (result.Re[n], result.Im[n]) = (T.Sum(sum.Re) * scale, T.Sum(sum.Im) * scale);
                }
            }
        }
    }
}
