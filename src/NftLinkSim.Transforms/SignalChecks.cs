using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>What can be seen from the samples alone of whether the grid holds a signal.</summary>
internal static unsafe class SignalChecks
{
    public const double EdgeLimit = 1e-3;
    public const double AngleLimit = 0.7;
    private const double OuterBandLimit = 1e-5;

    /// <summary>The larger |q| of the first and the last sample.</summary>
    public static double Edge(Split samples) => Math.Max(samples[0].Magnitude, samples[samples.Length - 1].Magnitude);

    public static void Edges(Split samples, List<NftWarning> warnings)
    {
        double share = Edge(samples) / Pointwise.Peak(samples);
        if (share > EdgeLimit)
        {
            warnings.Add(new(NftWarningKind.WindowTooShort,
                $"The signal is cut off: at the window's edge it is still {Text.Of(100 * share, 2)} % of its peak. Widen the window."));
        }
    }

    /// <summary>Warns if one sample turns the solution by a large angle, or if the spectrum reaches the edge of the band.</summary>
    public static void Resolution(Split samples, TimeGrid grid, List<NftWarning> warnings, double leastFactor = 2)
    {
        double angle = grid.Step * Pointwise.Peak(samples), factor = Math.Max(leastFactor, 2 * angle / AngleLimit);
        if (angle > AngleLimit)
        {
            warnings.Add(new(NftWarningKind.TooFewSamples,
                $"The step times the peak is {Text.Of(angle, 2)}, which is too coarse. {TakeMore(grid, factor)}"));
        }
        else if (OuterBandShare(samples) is > OuterBandLimit and double share)
        {
            warnings.Add(new(NftWarningKind.TooFewSamples,
                $"{Text.Of(100 * share, 2)} % of the energy is in the outer tenth of the band. {TakeMore(grid, factor)}"));
        }
    }

    /// <summary>The power of two that is at least <paramref name="factor"/> times the grid's count.</summary>
    public static string SamplesFor(TimeGrid grid, double factor) => Text.Of(Math.Pow(2, Math.Ceiling(Math.Log2(grid.Count * factor))), 9);

    /// <summary>The remedy for a grid that is too coarse by a factor.</summary>
    public static string TakeMore(TimeGrid grid, double factor) => $"Take {SamplesFor(grid, factor)} samples or more.";

    /// <summary>The share of the energy above nine tenths of the Nyquist frequency.</summary>
    [MethodImpl(Simd.Hot)]
    private static double OuterBandShare(Split samples)
    {
        using var scratch = Scratch.Open();
        var fft = Fft.For(BinaryFft.LengthFor(samples.Length));
        Split spectrum = scratch.Take(fft.Length);
        samples.PadTo(spectrum);
        fft.Forward(spectrum);
        ReadOnlySpan<int> bins = fft.Bins;
        double outer = 0;
        for (int n = 0; n < bins.Length; n++)
        {
            if (20L * Math.Abs(bins[n] - bins.Length / 2) <= bins.Length)
            {
                outer += spectrum.Norm(n);
            }
        }

        return outer == 0 ? 0 : outer / Pointwise.Energy(spectrum);
    }
}
