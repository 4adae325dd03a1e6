using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Capturing;

/// <summary>Compares a capture with itself some periods later, which needs no knowledge of the data.</summary>
internal sealed class Repeats(Resampler source, SignalGrid grid)
{
    private const double LargestClockError = 1e-4;
    private const int Shortest = 64;
    private const int Longest = 16384;

    /// <summary>The share of the power that repeats, or null if the capture is too short to tell.</summary>
    public double? Share { get; private set; }

    /// <summary>Whether more repeats than noise would by chance.</summary>
    public bool AreSeen { get; private set; }

    private double Period => source.Stride * grid.SamplesPerFrame;

    /// <summary>Corrects the source's stride by the distance to the next repeat, and then to ever farther ones.</summary>
    public void MeasureClock(double frequency)
    {
        int spare = (int)((source.Length - Period) / source.Stride), count = Math.Min(spare, Longest);
        if (count < Shortest)
        {
            return;
        }

        (Field early, Field late) = (Stretch(count), Stretch(count));
        source.Read(0, frequency, early);
        Smooth(early);
        double Likeness(double lag)
        {
            source.Read(lag, frequency, late);
            Smooth(late);
            return Coherence(early, late);
        }

        double Climb(double lag)
        {
            for (int pass = 0; pass < 3; pass++)
            {
                double h = source.Stride, before = Likeness(lag - h), after = Likeness(lag + h);
                double curvature = 2 * Likeness(lag) - before - after;
                lag += curvature > 0 ? h * Math.Clamp((after - before) / (2 * curvature), -2, 2) : 0;
            }

            return lag;
        }

        int reach = (int)Math.Ceiling(LargestClockError * grid.SamplesPerFrame);
        double period = Climb(Enumerable.Range(-reach, 2 * reach + 1).Select(i => Period + i * source.Stride).MaxBy(Likeness));
        (Field one, Field next) = (Stretch(count), Stretch(count));
        source.Read(0, frequency, one);
        source.Read(period, frequency, next);
        Share = Coherence(one, next);
        AreSeen = Share > Math.Min(0.5, 5 / Math.Sqrt(count * Math.Min(1, source.Stride)));
        if (!AreSeen)
        {
            return;
        }

        int farthest = (int)((source.Length - count * source.Stride) / period);
        for (int periods = 1; periods < farthest;)
        {
            periods = Math.Min(4 * periods, farthest);
            period = Climb(periods * period) / periods;
        }

        source.Stride = period / grid.SamplesPerFrame;
    }

    /// <summary>A number whose phase is what the carrier gains in the period that starts at a position.</summary>
    public Complex Advance(double position, double frequency)
    {
        double room = source.Length - Period;
        int count = (int)Math.Min(room / source.Stride, Math.Clamp(grid.SamplesPerFrame / 8, 1024, Longest));
        double from = Math.Max(0, Math.Min(position - count * source.Stride / 2, room - count * source.Stride));
        (Field early, Field late) = (Stretch(count), Stretch(count));
        source.Read(from, frequency, early);
        source.Read(from + Period, frequency, late);
        return Sums.Dot(late, early, ..);
    }

    private static double Coherence(Field a, Field b) =>
        Sums.Dot(a, b, ..).Magnitude / Math.Sqrt(Sums.Energy(a, ..) * Sums.Energy(b, ..) + double.Epsilon);

    // Noise at the band's edge is weaker between the samples than on them, which would pull the lag. Running means take it out.
    private static void Smooth(Field field)
    {
        foreach (Field part in field.Polarizations)
        {
            for (int pass = 0; pass < 4; pass++)
            {
                Span<double> re = part.Re, im = part.Im;
                for (int n = 0; n + 1 < re.Length; n++)
                {
                    (re[n], im[n]) = ((re[n] + re[n + 1]) / 2, (im[n] + im[n + 1]) / 2);
                }

                part[part.Length - 1] = Complex.Zero;
            }
        }
    }

    private Field Stretch(int count) => new(grid with { SamplesPerBurst = count, BurstsPerFrame = 1 });
}
