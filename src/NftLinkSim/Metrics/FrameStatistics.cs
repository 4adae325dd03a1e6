using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Metrics;

/// <summary>Sums over scored bursts. Those of several frames add up, and every metric of a point follows from the total.</summary>
internal readonly record struct FrameStatistics
{
    public long Bursts { get; init; }

    public long Bits { get; init; }

    public long BitErrors { get; init; }

    public ErrorVector Symbols { get; init; }

    /// <summary>The sum of each burst's mean power at launch.</summary>
    public double LaunchWatts { get; init; }

    /// <summary>The sum of each burst's mean power in front of the receiver.</summary>
    public double ReceivedWatts { get; init; }

    /// <summary>The bursts with both a sent and a measured spectrum.</summary>
    public long Spectra { get; init; }

    public long LostEigenvalues { get; init; }

    public long ExtraEigenvalues { get; init; }

    public static FrameStatistics Of(ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received, long bitsPerBurst)
    {
        long errors = 0, spectra = 0, lost = 0, extra = 0;
        ErrorVector symbols = default;
        HashSet<int> carriers = [];
        for (int i = 0; i < sent.Length; i++)
        {
            for (int k = 0; k < sent[i].Labels.Length; k++)
            {
                errors += BitOperations.PopCount((uint)(sent[i].Labels[k] ^ received[i].Labels[k]));
                symbols += ErrorVector.Of(sent[i].Symbols[k], received[i].Symbols[k]);
            }

            if (sent[i].Spectrum is { Lines: var launched } && received[i].Spectrum is { Lines: var found })
            {
                int matched = Matched(launched, found, carriers);
                (spectra, lost, extra) = (spectra + 1, lost + launched.Count - matched, extra + found.Count - matched);
            }
        }

        return new FrameStatistics
        {
            Bursts = sent.Length,
            Bits = sent.Length * bitsPerBurst,
            BitErrors = errors,
            Symbols = symbols,
            Spectra = spectra,
            LostEigenvalues = lost,
            ExtraEigenvalues = extra,
        };
    }

    /// <summary>The sum of the mean powers of a frame's first bursts, in W.</summary>
    public static double SumOfBurstPowers(Field field, int bursts)
    {
        if (bursts == field.Grid.BurstsPerFrame)
        {
            return bursts * field.MeanPower().Watts;
        }

        double sum = 0;
        ReadOnlySpan<double> re = field.Re, im = field.Im;
        for (int n = 0; n < bursts * field.Grid.SamplesPerBurst; n++)
        {
            sum += re[n] * re[n] + im[n] * im[n];
        }

        return sum / field.Grid.SamplesPerBurst;
    }

    public static FrameStatistics operator +(FrameStatistics a, FrameStatistics b) => new()
    {
        Bursts = a.Bursts + b.Bursts,
        Bits = a.Bits + b.Bits,
        BitErrors = a.BitErrors + b.BitErrors,
        Symbols = a.Symbols + b.Symbols,
        LaunchWatts = a.LaunchWatts + b.LaunchWatts,
        ReceivedWatts = a.ReceivedWatts + b.ReceivedWatts,
        Spectra = a.Spectra + b.Spectra,
        LostEigenvalues = a.LostEigenvalues + b.LostEigenvalues,
        ExtraEigenvalues = a.ExtraEigenvalues + b.ExtraEigenvalues,
    };

    private static int Matched(IReadOnlyList<SpectralLine> sent, IReadOnlyList<SpectralLine> received, HashSet<int> carriers)
    {
        carriers.Clear();
        for (int k = 0; k < sent.Count; k++)
        {
            if (sent[k].Carrier is { } carrier)
            {
                carriers.Add(carrier);
            }
        }

        return received.Count(line => line.Carrier is { } carrier && carriers.Remove(carrier));
    }
}
