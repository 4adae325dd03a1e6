using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using Column = NftLinkSim.Metrics.Statistic<NftLinkSim.Metrics.GroupSums>;

namespace NftLinkSim.Metrics;

/// <summary>One group's sums over a point, and the columns of groups.parquet that follow from them.</summary>
internal sealed class GroupSums(PointPlan plan, SymbolGroup group, GroupStatistics sum)
{
    public static IReadOnlyList<Column> Columns { get; } =
    [
        Column.Required("point", g => g.Plan.Point),
        Column.Text("symbol_group", g => g.Group.Name),
        Column.Required("polarization", g => g.Group.Polarization),
        Column.Required("symbols", g => g.Sum.Symbols),
        Column.Required("symbol_errors", g => g.Sum.SymbolErrors),
        Column.Required("bits", g => g.Bits),
        Column.Required("bit_errors", g => g.Sum.BitErrors),
        Column.Finite("ber", g => (double)g.Sum.BitErrors / g.Bits),
        Column.Finite("evm_db", g => g.Sum.Errors.Decibels),
        Column.Finite("snr_db", g => g.Sum.Errors.SnrDecibels(g.Sum.Symbols)),
        Column.Finite("entropy_bits", g => g.Group.Constellation.Entropy),
        Column.Finite("mi_bits", g => g.MutualInformation),
        Column.Finite("gmi_bits", g => g.Gmi),
        Column.Finite("achievable_rate_gbps", g => g.AchievableRate / 1e9),
    ];

    public SymbolGroup Group { get; } = group;

    public GroupStatistics Sum { get; } = sum;

    public double MutualInformation { get; } = sum.Information.MutualInformation(sum.Symbols, group.Constellation.Entropy);

    public double Gmi { get; } = sum.Information.Gmi(sum.Symbols, group.Constellation.Entropy);

    /// <summary>In bit/s.</summary>
    public double AchievableRate => Gmi * Group.Count * Plan.DataBurstRate;

    private PointPlan Plan => plan;

    private long Bits => Sum.Symbols * Group.Constellation.BitsPerSymbol;

    public GroupResult ToResult() => new(Cells.Of(Columns, column => column.Compute(this)));
}
