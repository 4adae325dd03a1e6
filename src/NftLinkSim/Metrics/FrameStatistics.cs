using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Metrics;

/// <summary>Sums over scored bursts. Those of several frames add up, and every metric of a point follows from the total.</summary>
internal readonly record struct FrameStatistics
{
    public long Bursts { get; init; }

    public long Bits { get; init; }

    public long BitErrors { get; init; }

    public long Symbols { get; init; }

    public long SymbolErrors { get; init; }

    public ErrorVector Errors { get; init; }

    public Spread BurstSpread { get; init; }

    public OtherReading OtherReading { get; init; }

    /// <summary>The sums of each group of symbols, in the modulator's order.</summary>
    public ValueList<GroupStatistics>? Groups { get; init; }

    /// <summary>The sum of each burst's mean power at launch.</summary>
    public double LaunchWatts { get; init; }

    /// <summary>The sum of each burst's mean |A|⁴ at launch.</summary>
    public double LaunchSquaredWatts { get; init; }

    /// <summary>The largest power at launch. It alone is not summed: the larger of two is kept.</summary>
    public double PeakWatts { get; init; }

    public PowerSpectrum LaunchSpectrum { get; init; }

    public EdgePower AtLaunch { get; init; }

    /// <summary>Behind the last fibre, where no filter of the receiver has yet hidden the grid's edge or coloured the noise.</summary>
    public EdgePower AfterFiber { get; init; }

    public ErrorsByEdge ByEdge { get; init; }

    public TwinErrors Twin { get; init; }

    /// <summary>The sum of each burst's mean power in front of the receiver.</summary>
    public double ReceivedWatts { get; init; }

    /// <summary>The bursts with both a sent and a measured spectrum, less those that hold a continuous one alone.</summary>
    public long Spectra { get; init; }

    public long LostEigenvalues { get; init; }

    public long ExtraEigenvalues { get; init; }

    public EigenvalueScatter Eigenvalues { get; init; }

    /// <summary>The counts and the errors; what takes a meter to measure is left at 0.</summary>
    public static FrameStatistics Of(ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received, long bitsPerBurst)
    {
        long count = 0, wrong = 0, errors = 0, spectra = 0, lost = 0, extra = 0;
        ErrorVector symbols = default;
        OtherReading other = default;
        var bursts = new (long Bits, long BitErrors, ErrorVector Errors)[sent.Length];
        Dictionary<int, Complex> carriers = [];
        List<(int Carrier, Complex Offset)> offsets = [];
        for (int i = 0; i < sent.Length; i++)
        {
            for (int k = 0; k < sent[i].Labels.Length; k++)
            {
                (count, wrong) = (count + 1, wrong + (sent[i].Labels[k] == received[i].Labels[k] ? 0 : 1));
                bursts[i].BitErrors += BitOperations.PopCount((uint)(sent[i].Labels[k] ^ received[i].Labels[k]));
                bursts[i].Errors += ErrorVector.Of(sent[i].Symbols[k], received[i].Symbols[k]);
            }

            (bursts[i].Bits, errors, symbols) = (bitsPerBurst, errors + bursts[i].BitErrors, symbols + bursts[i].Errors);
            other += OtherReading.Of(sent[i], received[i], bursts[i].Errors.Error);

            if (sent[i].Spectrum is { Lines: var launched, Xi: var xi } && received[i].Spectrum is { Lines: var found }
                && (xi.Count == 0 || launched.Count + found.Count > 0))
            {
                int matched = Match(launched, found, carriers, offsets);
                (spectra, lost, extra) = (spectra + 1, lost + launched.Count - matched, extra + found.Count - matched);
            }
        }

        return new FrameStatistics
        {
            Bursts = sent.Length,
            Bits = sent.Length * bitsPerBurst,
            BitErrors = errors,
            Symbols = count,
            SymbolErrors = wrong,
            Errors = symbols,
            BurstSpread = Spread.Of(bursts),
            OtherReading = other,
            Spectra = spectra,
            LostEigenvalues = lost,
            ExtraEigenvalues = extra,
            Eigenvalues = EigenvalueScatter.Of(offsets),
        };
    }

    public static FrameStatistics operator +(FrameStatistics a, FrameStatistics b) => Sum(a, b, default);

    /// <summary>Writes these sums, or reads others, as the coder does.</summary>
    public FrameStatistics Code(ValueCoder coder) => Sum(this, default, coder);

    // The one list of the parts: what stands here is added, written and read. Adding a part's default must leave it as it is.
    private static FrameStatistics Sum(in FrameStatistics a, in FrameStatistics b, ValueCoder coder) => new()
    {
        Bursts = coder.Code(a.Bursts + b.Bursts),
        Bits = coder.Code(a.Bits + b.Bits),
        BitErrors = coder.Code(a.BitErrors + b.BitErrors),
        Symbols = coder.Code(a.Symbols + b.Symbols),
        SymbolErrors = coder.Code(a.SymbolErrors + b.SymbolErrors),
        Errors = coder.Code(a.Errors + b.Errors),
        BurstSpread = (a.BurstSpread + b.BurstSpread).Code(coder),
        OtherReading = coder.Code(a.OtherReading + b.OtherReading),
        Groups = GroupStatistics.Sum(a.Groups, b.Groups, coder),
        LaunchWatts = coder.Code(a.LaunchWatts + b.LaunchWatts),
        LaunchSquaredWatts = coder.Code(a.LaunchSquaredWatts + b.LaunchSquaredWatts),
        PeakWatts = coder.Code(Math.Max(a.PeakWatts, b.PeakWatts)),
        LaunchSpectrum = (a.LaunchSpectrum + b.LaunchSpectrum).Code(coder),
        AtLaunch = coder.Code(a.AtLaunch + b.AtLaunch),
        AfterFiber = coder.Code(a.AfterFiber + b.AfterFiber),
        ByEdge = (a.ByEdge + b.ByEdge).Code(coder),
        Twin = (a.Twin + b.Twin).Code(coder),
        ReceivedWatts = coder.Code(a.ReceivedWatts + b.ReceivedWatts),
        Spectra = coder.Code(a.Spectra + b.Spectra),
        LostEigenvalues = coder.Code(a.LostEigenvalues + b.LostEigenvalues),
        ExtraEigenvalues = coder.Code(a.ExtraEigenvalues + b.ExtraEigenvalues),
        Eigenvalues = (a.Eigenvalues + b.Eigenvalues).Code(coder),
    };

    // Adds the offset of each eigenvalue that arrived on the carrier on which one was sent, and returns their number.
    private static int Match(
        IReadOnlyList<SpectralLine> sent,
        IReadOnlyList<SpectralLine> received,
        Dictionary<int, Complex> carriers,
        List<(int, Complex)> offsets)
    {
        carriers.Clear();
        foreach (SpectralLine line in sent)
        {
            if (line.Carrier is >= 0 and int carrier)
            {
                carriers[carrier] = line.Eigenvalue;
            }
        }

        int before = offsets.Count;
        foreach (SpectralLine line in received)
        {
            if (line.Carrier is { } carrier && carriers.Remove(carrier, out Complex launched))
            {
                offsets.Add((carrier, line.Eigenvalue - launched));
            }
        }

        return offsets.Count - before;
    }
}
