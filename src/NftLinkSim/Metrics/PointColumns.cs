using NftLinkSim.Abstractions;
using Column = NftLinkSim.Metrics.Statistic<NftLinkSim.Metrics.PointSums>;

namespace NftLinkSim.Metrics;

/// <summary>The columns of points.parquet. This one list computes, writes and reads them, and gives the JSON and the CSV.</summary>
/// <remarks>
/// To add a statistic, add its sum to <see cref="FrameStatistics"/>, and its column to the end of <see cref="All"/>. Older tables then
/// read as null there. A property of <see cref="PointResult"/> is needed only to offer it in C#. Never rename or remove a column.
/// </remarks>
internal static class PointColumns
{
    /// <summary>The first columns, which every table of format 1 has.</summary>
    public static IReadOnlyList<Column> Original { get; } =
    [
        Column.Required("point", p => p.Plan.Point),
        Column.Finite("distance_km", p => p.Plan.Link.Length.Kilometers),
        Column.Required("bursts", p => p.Sum.Bursts),
        Column.Required("bits", p => p.Sum.Bits),
        Column.Required("bit_errors", p => p.Sum.BitErrors),
        Column.Finite("ber", p => p.Ber),
        Column.Finite("ber_low", p => p.BerInterval.Low),
        Column.Finite("ber_high", p => p.BerInterval.High),
        Column.Required("symbols", p => p.Sum.Symbols),
        Column.Required("symbol_errors", p => p.Sum.SymbolErrors),
        Column.Finite("ser", p => (double)p.Sum.SymbolErrors / p.Sum.Symbols),
        Column.Finite("q_db", p => QFactor.Of(p.Ber)?.Value),
        Column.Finite("q_low_db", p => QFactor.Of(p.BerInterval.High)?.Value),
        Column.Finite("q_high_db", p => QFactor.Of(p.BerInterval.Low)?.Value),
        Column.Finite("evm_db", p => p.Sum.Errors.Decibels),
        Column.Finite("snr_db", p => p.Sum.Errors.SnrDecibels(p.Sum.Symbols)),
        Column.Finite("mi_bits", p => p.Mean(group => group.MutualInformation)),
        Column.Finite("gmi_bits", p => p.Mean(group => group.Gmi)),
        Column.Finite("launch_power_dbm", p => new Power(p.LaunchWatts).Dbm),
        Column.Finite("received_power_dbm", p => new Power(p.Sum.ReceivedWatts / p.Sum.Bursts).Dbm),
        Column.Finite("papr_db", p => 10 * Math.Log10(p.Sum.PeakWatts * p.Sum.Bursts / p.Sum.LaunchWatts)),
        Column.Finite("bandwidth_ghz", p => p.Bandwidth / 1e9),
        Column.Finite("bit_rate_gbps", p => p.Plan.BitRate / 1e9),
        Column.Finite("spectral_efficiency_bps_per_hz", p => p.Plan.BitRate / p.Bandwidth),
        Column.Count("lost_eigenvalues", p => p.Sum.Spectra > 0 ? p.Sum.LostEigenvalues : null),
        Column.Count("extra_eigenvalues", p => p.Sum.Spectra > 0 ? p.Sum.ExtraEigenvalues : null),
        Column.Finite("eigenvalue_variance_re", p => p.Sum.Eigenvalues.VarianceRe),
        Column.Finite("eigenvalue_variance_im", p => p.Sum.Eigenvalues.VarianceIm),
        Column.Required("complete", p => p.IsComplete),
        Column.Text("warnings", p => p.Warnings.Count == 0 ? null : string.Join('\n', p.Warnings)),
    ];

    public static IReadOnlyList<Column> All { get; } =
    [
        .. Original,
        Column.Finite("snr_low_db", p => p.SnrInterval?.Low),
        Column.Finite("snr_high_db", p => p.SnrInterval?.High),
        Column.Text("refusal", _ => null),
        Column.Finite("achievable_rate_gbps", p => p.AchievableRate / 1e9),
        Column.Finite("achievable_efficiency_bps_per_hz", p => p.AchievableRate / p.ChargedBandwidth),
        Column.Finite("gn_snr_db", p => p.Plan.Stages.Budget.GaussianNoiseSnr?.Value),
        Column.Finite("linear_limit_bps_per_hz", p => p.Plan.Stages.Budget.LinearLimit(p.LaunchWatts, p.ChargedBandwidth ?? double.NaN)),
        Column.Finite("total_launch_power_dbm", p => new Power((p.Plan.Scenario.Wdm?.Channels ?? 1) * p.LaunchWatts).Dbm),
    ];

    /// <summary>The row of a point that has no figures.</summary>
    public static Cells Blank { get; } = Cells.Of(All, column => column.Blank);
}
