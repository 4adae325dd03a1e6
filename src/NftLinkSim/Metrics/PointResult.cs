using System.Collections.ObjectModel;
using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;

namespace NftLinkSim;

/// <summary>The metrics of one point of a run: a row of points.parquet.</summary>
public sealed record PointResult
{
    internal PointResult()
    {
    }

    /// <summary>The point's number, from 0.</summary>
    public int Point { get; internal init; }

    /// <summary>The swept values by their columns' names: each a long, a double in the column's unit, a bool, a string or null.</summary>
    public IReadOnlyDictionary<string, object?> Swept { get; internal init; } = ReadOnlyDictionary<string, object?>.Empty;

    /// <summary>Whether the point has all its bursts or has met <c>stop</c>; false in the tables of an unfinished run.</summary>
    public bool IsComplete { get; internal init; }

    /// <summary>
    /// Why the stages refused this point of a sweep; null if it ran. A refused point has no bursts, and its figures are NaN or null.
    /// </summary>
    public string? Refusal { get; internal init; }

    /// <summary>The length of all fibre.</summary>
    public Length Distance { get; internal init; }

    /// <summary>The bursts scored.</summary>
    public long Bursts { get; internal init; }

    /// <summary>The bits that they carried.</summary>
    public long Bits { get; internal init; }

    /// <summary>The bits decided wrongly.</summary>
    public long BitErrors { get; internal init; }

    /// <summary>The bit error ratio.</summary>
    public double Ber => (double)BitErrors / Bits;

    /// <summary>The lower end of the 95 % interval of the BER, which allows for errors that come in clusters.</summary>
    public double BerLow { get; internal init; }

    /// <summary>The upper end of that interval.</summary>
    public double BerHigh { get; internal init; }

    /// <summary>The symbols scored.</summary>
    public long Symbols { get; internal init; }

    /// <summary>The symbols decided wrongly.</summary>
    public long SymbolErrors { get; internal init; }

    /// <summary>The symbol error ratio.</summary>
    public double Ser => (double)SymbolErrors / Symbols;

    /// <summary>The Q factor that gives the BER in Gaussian noise; null without errors, and from a BER of ½ on.</summary>
    public Decibels? Q => QFactor.Of(Ber);

    /// <summary>The Q of <see cref="BerHigh"/>: a lower bound, which a run without errors has too.</summary>
    public Decibels? QLow => QFactor.Of(BerHigh);

    /// <summary>The Q of <see cref="BerLow"/>.</summary>
    public Decibels? QHigh => QFactor.Of(BerLow);

    /// <summary>The error vector magnitude; null if the symbols have no power or no error.</summary>
    public Decibels? Evm { get; internal init; }

    /// <summary>The SNR of the symbols after the best complex gain; null if no signal or no noise can be measured.</summary>
    public Decibels? Snr { get; internal init; }

    /// <summary>The lower end of the SNR's 95 % interval; null without an SNR, for one burst, and in results of release 0.1.0.</summary>
    public Decibels? SnrLow { get; internal init; }

    /// <summary>The upper end of that interval.</summary>
    public Decibels? SnrHigh { get; internal init; }

    /// <summary>The rate that a symbol-wise decoder for Gaussian noise achieves, in bits a symbol.</summary>
    public double MutualInformation { get; internal init; }

    /// <summary>The generalised mutual information: the same for a bit-wise decoder.</summary>
    public double Gmi { get; internal init; }

    /// <summary>The mean power after the modulator.</summary>
    public Power LaunchPower { get; internal init; }

    /// <summary>The mean power in front of the receiver, noise included.</summary>
    public Power ReceivedPower { get; internal init; }

    /// <summary>The peak-to-average power ratio at launch; null for no power.</summary>
    public Decibels? Papr { get; internal init; }

    /// <summary>The band that holds 99 % of the launched power; null for no power.</summary>
    public Frequency? Bandwidth { get; internal init; }

    /// <summary>The gross bit rate, in bit/s.</summary>
    public double BitRate { get; internal init; }

    /// <summary>The bit rate over the bandwidth, in bit/s/Hz.</summary>
    public double? SpectralEfficiency => BitRate / Bandwidth?.Hertz;

    /// <summary>The eigenvalues sent and not found; null if the stages work with no eigenvalues.</summary>
    public long? LostEigenvalues { get; internal init; }

    /// <summary>The eigenvalues found and not sent; null if the stages work with no eigenvalues.</summary>
    public long? ExtraEigenvalues { get; internal init; }

    /// <summary>The variance of Re λ about each carrier's own mean, pooled; null unless some carrier arrived twice.</summary>
    public double? EigenvalueVarianceRe { get; internal init; }

    /// <summary>The same for Im λ.</summary>
    public double? EigenvalueVarianceIm { get; internal init; }

    /// <summary>The first warning of each kind.</summary>
    public IReadOnlyList<SimulationWarning> Warnings { get; internal init; } = [];

    /// <summary>The cells of a row that was read from a file, to the last bit: a change of unit and back may round.</summary>
    internal IReadOnlyDictionary<string, object?>? Stored { get; init; }

    /// <summary>The row of a point that has a reason and no figures.</summary>
    internal static PointResult Refused(int point, IReadOnlyDictionary<string, object?> swept, IEnumerable<InputProblem> reasons) => new()
    {
        Point = point,
        Swept = swept,
        IsComplete = true,
        Refusal = string.Join('\n', reasons),
        Distance = new(double.NaN),
        BerLow = double.NaN,
        BerHigh = double.NaN,
        MutualInformation = double.NaN,
        Gmi = double.NaN,
        BitRate = double.NaN,
    };
}
