using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// What the samples leave unknown of a signal: what lies between them, and what lies beyond the window. No comparison of two
/// discretisations shows it, since both start from the same samples. Both parts are areas ∫|δq|dt, which bound the change of a and b.
/// </summary>
internal readonly struct SignalDoubt
{
    // A tail is judged from this part of the window, so that one which passes through 0 at the edge is not missed.
    private const int EdgeParts = 64;

    public SignalDoubt(Split samples, TimeGrid grid, Split samplesY = default)
    {
        Band = OuterBand.Of(samples, grid, samplesY);
        var (left, right) = (Tail(samples, samplesY, 0, 1, Band.Noise), Tail(samples, samplesY, samples.Length - 1, -1, Band.Noise));
        Edge = Math.Max(left.Edge, right.Edge);
        Beyond = grid.Step * (left.Sum + right.Sum);
    }

    public OuterBand Band { get; }

    /// <summary>The larger |q| of the first and the last sample, less the noise.</summary>
    public double Edge { get; }

    /// <summary>The area of aliasing, jumps and white noise.</summary>
    public double Between => Band.Level;

    /// <summary>The area of the tails that the window cuts off.</summary>
    public double Beyond { get; }

    /// <summary>The mean of t and its standard deviation, weighted by |q|².</summary>
    [MethodImpl(Simd.Hot)]
    public static (double Centre, double Duration) Extent(Split samples, TimeGrid grid)
    {
        double total = double.Epsilon, first = 0, second = 0;
        for (int n = 0; n < samples.Length; n++)
        {
            double power = samples.Norm(n);
            (total, first, second) = (total + power, first + power * n, second + power * n * n);
        }

        double mean = first / total;
        return (grid[0] + grid.Step * mean, grid.Step * Math.Sqrt(Math.Max(0, second / total - mean * mean)));
    }

    /// <summary>|q| at one edge, and Σ|q| beyond it if the tail goes on falling by a factor e over the same distance as inside.</summary>
    [MethodImpl(Simd.Hot)]
    private static (double Edge, double Sum) Tail(Split samples, Split samplesY, int edge, int inwards, double noise)
    {
        int count = Math.Max(2, samples.Length / EdgeParts);
        double peak = 0, changes = 0;
        for (int n = 0; n < count; n++)
        {
            int here = edge + inwards * n;
            peak = double.MaxNative(peak, samples[here].Norm() + Y(here).Norm());
            changes += (samples[here + inwards] - samples[here]).Norm() + (Y(here + inwards) - Y(here)).Norm();
        }

        // Noise shows both in the outer band and from sample to sample. A jump elsewhere shows only in one, a carrier in the other.
        double floor = 3 * Math.Min(noise, Math.Sqrt(changes / count)), level = Math.Max(0, Math.Sqrt(peak) - floor);
        int length = count;
        while (level > 0 && length < samples.Length
            && samples.Norm(edge + inwards * length) + Y(edge + inwards * length).Norm() < Math.E * Math.E * peak)
        {
            length++;
        }

        return (Math.Max(0, double.Hypot(samples[edge].Magnitude, Y(edge).Magnitude) - floor), level * length);

        Complex Y(int index) => samplesY.Length > 0 ? samplesY[index] : default;
    }
}
