using NftLinkSim.Catalog;
using NftLinkSim.Planning;

namespace NftLinkSim.Cli.Display;

/// <summary>What <c>validate</c> prints for a sweep: its keys, the work of all points, and the link of the first.</summary>
internal static class SweepSummary
{
    private const int MaxListed = 8;

    public static string Format(SweepPlan sweep, StageCatalog catalog)
    {
        IReadOnlyList<PointPlan> points = sweep.Points;
        decimal Sum(Func<PointPlan, decimal> count) => points.Sum(count);
        decimal bits = Sum(point => (decimal)point.Scenario.Bursts * point.Stages.BitsPerBurst), frames = Sum(point => point.Frames);
        string bound = points.Any(point => point.Scenario.Stop is not null) ? "at most " : "";
        string training = Sum(point => point.Stages.TrainingBursts) is > 0 and var bursts ? $", after {bursts} training bursts" : "";
        string all = Pretty.Table(
            $"{sweep.Scenario.Name} is valid, and has {points.Count} {(points.Count == 1 ? "point" : "points")}.",
            [
                .. sweep.Scenario.Sweep.Select(axis => (axis.Path, Values(SweptColumn.Texts(axis, catalog)))),
                ("Total work", $"{bound}{Sum(point => point.Scenario.Bursts)} bursts ({bits} bits) in {frames} frames{training}"),
            ]);
        return all + Environment.NewLine + LinkSummary.Format(points[0], "The first point:");
    }

    private static string Values(string?[] values)
    {
        string[] texts = [.. values.Select(value => value ?? "null")];
        return texts.Length <= MaxListed
            ? string.Join(", ", texts)
            : $"{string.Join(", ", texts[..3])}, …, {texts[^1]} ({texts.Length} values)";
    }
}
