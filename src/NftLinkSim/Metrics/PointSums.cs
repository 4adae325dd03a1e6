using NftLinkSim.Planning;

namespace NftLinkSim.Metrics;

/// <summary>What the <see cref="PointColumns"/> are computed from: a point's sums, and the values that several columns share.</summary>
internal sealed class PointSums(PointPlan plan, FrameStatistics sum, Spread frames)
{
    public PointPlan Plan { get; } = plan;

    public FrameStatistics Sum { get; } = sum;

    public required bool IsComplete { get; init; }

    public required IReadOnlyList<SimulationWarning> Warnings { get; init; }

    public IReadOnlyList<GroupSums> Groups { get; } =
        [.. plan.Stages.Groups.Select((group, i) => new GroupSums(plan, group, sum.Groups?.ElementAtOrDefault(i) ?? default))];

    public double Ber => (double)Sum.BitErrors / Sum.Bits;

    public (double Low, double High) BerInterval { get; } = ConfidenceIntervals.Ber(sum, frames);

    public (double Low, double High)? SnrInterval { get; } = ConfidenceIntervals.Snr(sum, frames);

    /// <summary>In Hz.</summary>
    public double? Bandwidth { get; } = sum.LaunchSpectrum.Bandwidth99 * plan.Grid.SampleRate.Hertz;

    /// <summary>The band that the channel is charged for, in Hz.</summary>
    public double? ChargedBandwidth => Plan.ChannelSpacing?.Hertz ?? Bandwidth;

    public double LaunchWatts => Sum.LaunchWatts / Sum.Bursts;

    /// <summary>In bit/s.</summary>
    public double AchievableRate => Groups.Sum(group => group.AchievableRate);

    /// <summary>The mean over all symbols of a figure that each group has.</summary>
    public double Mean(Func<GroupSums, double> figure) => Groups.Sum(group => (double)group.Sum.Symbols / Sum.Symbols * figure(group));

    public PointResult ToResult() => new()
    {
        Cells = Cells.Of(PointColumns.All, column => column.Compute(this)),
        Warnings = Warnings,
        Groups = new ValueList<GroupResult>(Groups.Select(group => group.ToResult())),
    };
}
