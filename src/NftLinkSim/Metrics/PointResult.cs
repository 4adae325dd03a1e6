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
    public int Point { get => (int)Cells["point"]!; internal init => Cells = Cells.With("point", value); }

    /// <summary>The swept values by their columns' names: each a long, a double in the column's unit, a bool, a string or null.</summary>
    public IReadOnlyDictionary<string, object?> Swept { get; internal init; } = ReadOnlyDictionary<string, object?>.Empty;

    /// <summary>Whether the point has all its bursts or has met <c>stop</c>; false in the tables of an unfinished run.</summary>
    public bool IsComplete { get => (bool)Cells["complete"]!; internal init => Cells = Cells.With("complete", value); }

    /// <summary>
    /// Why the stages refused this point of a sweep; null if it ran. A refused point has no bursts, and its figures are NaN or null.
    /// </summary>
    public string? Refusal { get => (string?)Cells["refusal"]; internal init => Cells = Cells.With("refusal", value); }

    /// <summary>The length of all fibre.</summary>
    public Length Distance => Length.FromKilometers(Cells.Figure("distance_km"));

    /// <summary>The bursts scored.</summary>
    public long Bursts => Cells.Count("bursts");

    /// <summary>The bits that they carried.</summary>
    public long Bits { get => Cells.Count("bits"); internal init => Cells = Cells.With("bits", value); }

    /// <summary>The bits decided wrongly.</summary>
    public long BitErrors => Cells.Count("bit_errors");

    /// <summary>The bit error ratio.</summary>
    public double Ber => Cells.Figure("ber");

    /// <summary>The lower end of the 95 % interval of the BER, which allows for errors that come in clusters.</summary>
    public double BerLow => Cells.Figure("ber_low");

    /// <summary>The upper end of that interval.</summary>
    public double BerHigh => Cells.Figure("ber_high");

    /// <summary>The symbols scored.</summary>
    public long Symbols => Cells.Count("symbols");

    /// <summary>The symbols decided wrongly.</summary>
    public long SymbolErrors => Cells.Count("symbol_errors");

    /// <summary>The symbol error ratio.</summary>
    public double Ser => Cells.Figure("ser");

    /// <summary>The Q factor that gives the BER in Gaussian noise; null without errors, and from a BER of ½ on.</summary>
    public Decibels? Q => Cells.Level("q_db");

    /// <summary>The Q of <see cref="BerHigh"/>: a lower bound, which a run without errors has too.</summary>
    public Decibels? QLow => Cells.Level("q_low_db");

    /// <summary>The Q of <see cref="BerLow"/>.</summary>
    public Decibels? QHigh => Cells.Level("q_high_db");

    /// <summary>The error vector magnitude; null if the symbols have no power or no error.</summary>
    public Decibels? Evm => Cells.Level("evm_db");

    /// <summary>The SNR of the symbols after the best complex gain; null if no signal or no noise can be measured.</summary>
    public Decibels? Snr => Cells.Level("snr_db");

    /// <summary>The lower end of the SNR's 95 % interval; null without an SNR, for one burst, and in results of release 0.1.0.</summary>
    public Decibels? SnrLow => Cells.Level("snr_low_db");

    /// <summary>The upper end of that interval.</summary>
    public Decibels? SnrHigh => Cells.Level("snr_high_db");

    /// <summary>The rate that a symbol-wise decoder for Gaussian noise achieves, in bits a symbol.</summary>
    public double MutualInformation => Cells.Figure("mi_bits");

    /// <summary>The generalised mutual information: the same for a bit-wise decoder.</summary>
    public double Gmi => Cells.Figure("gmi_bits");

    /// <summary>The mean power after the modulator.</summary>
    public Power LaunchPower => Cells.Power("launch_power_dbm");

    /// <summary>The mean power in front of the receiver, noise included.</summary>
    public Power ReceivedPower => Cells.Power("received_power_dbm");

    /// <summary>The peak-to-average power ratio at launch; null for no power.</summary>
    public Decibels? Papr => Cells.Level("papr_db");

    /// <summary>The band that holds 99 % of the launched power; null for no power.</summary>
    public Frequency? Bandwidth => Cells.Number("bandwidth_ghz") is { } width ? Frequency.FromGigahertz(width) : null;

    /// <summary>The gross bit rate, in bit/s.</summary>
    public double BitRate => Cells.Figure("bit_rate_gbps") * 1e9;

    /// <summary>The bit rate over the bandwidth, in bit/s/Hz.</summary>
    public double? SpectralEfficiency => Cells.Number("spectral_efficiency_bps_per_hz");

    /// <summary>The GMI times the symbols a second, over all groups, in bit/s; null in results of release 0.1.0.</summary>
    public double? AchievableRate => Cells.Number("achievable_rate_gbps") * 1e9;

    /// <summary>The achievable rate over the WDM spacing, or else over the bandwidth, in bit/s/Hz.</summary>
    public double? AchievableEfficiency => Cells.Number("achievable_efficiency_bps_per_hz");

    /// <summary>The SNR that the Gaussian-noise model predicts; null where its assumptions do not hold.</summary>
    public Decibels? GaussianNoiseSnr => Cells.Level("gn_snr_db");

    /// <summary>The efficiency that a linear fibre with these amplifiers would allow, in bit/s/Hz; null without their noise.</summary>
    public double? LinearLimit => Cells.Number("linear_limit_bps_per_hz");

    /// <summary>The launch power of all WDM channels together; null for no power, and in results of release 0.1.0.</summary>
    public Power? TotalLaunchPower => Cells.Number("total_launch_power_dbm") is { } dbm ? Power.FromDbm(dbm) : null;

    /// <summary>The figures of each group of symbols. Empty for a refused point, and for results without groups.parquet.</summary>
    public IReadOnlyList<GroupResult> Groups { get; internal init; } = ValueList<GroupResult>.None;

    /// <summary>The eigenvalues sent and not found; null if the stages work with no eigenvalues.</summary>
    public long? LostEigenvalues => (long?)Cells["lost_eigenvalues"];

    /// <summary>The eigenvalues found and not sent; null if the stages work with no eigenvalues.</summary>
    public long? ExtraEigenvalues => (long?)Cells["extra_eigenvalues"];

    /// <summary>The variance of Re λ about each carrier's own mean, pooled; null unless some carrier arrived twice.</summary>
    public double? EigenvalueVarianceRe => Cells.Number("eigenvalue_variance_re");

    /// <summary>The same for Im λ.</summary>
    public double? EigenvalueVarianceIm => Cells.Number("eigenvalue_variance_im");

    /// <summary>The first warning of each kind.</summary>
    public IReadOnlyList<SimulationWarning> Warnings { get; internal init; } = [];

    /// <summary>The row, of which the figures above are views.</summary>
    internal Cells Cells { get; init; } = PointColumns.Blank;

    /// <summary>The row of a point that has a reason and no figures.</summary>
    internal static PointResult Refused(int point, IReadOnlyDictionary<string, object?> swept, IEnumerable<InputProblem> reasons) =>
        new() { Point = point, Swept = swept, IsComplete = true, Refusal = string.Join('\n', reasons) };
}
