using NftLinkSim.Abstractions;
using NftLinkSim.Diagnostics;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;

namespace NftLinkSim.Convergence;

/// <summary>Picks the points of a sweep that ask the most of the numerics, for each variant and each kind of modulator.</summary>
internal static class DemandingPoints
{
    /// <summary>The points in their order, each with its launched spectrum.</summary>
    public static IEnumerable<(PointPlan Plan, PowerSpectrum Spectrum)> Of(IReadOnlyList<PointPlan> points) => points
        .Select(Demands.Of)
        .GroupBy(point => (point.Plan.Modulator.Type, point.Plan.Sweep?.CellsAt(point.Plan.Point).GetValueOrDefault(SweepAxis.VariantKey)))
        .SelectMany(kind => Enumerable.Range(0, kind.First().Scores.Length).SelectMany(score => Worst([.. kind], score)))
        .DistinctBy(point => point.Plan.Point).OrderBy(point => point.Plan.Point)
        .Select(point => (point.Plan, point.Spectrum));

    /// <summary>
    /// Of the points near the top of one score, those with the most Kerr phase. Where several are left, the sweep changes something that
    /// no score sees, such as a noise figure, and both of its ends are taken.
    /// </summary>
    private static Demands[] Worst(Demands[] points, int score)
    {
        static Demands[] Top(Demands[] all, int score, double share) =>
            all.Max(point => point.Scores[score]) is var most ? [.. all.Where(point => point.Scores[score] >= share * most)] : [];

        Demands[] worst = Top(Top(points, score, 0.8), 0, 0.97);
        return [worst[0], worst[^1]];
    }

    /// <summary>
    /// The Kerr phase; the share of the grid that the signal fills; the sample rate; the memory over the frame; the steps.
    /// </summary>
    private sealed record Demands(PointPlan Plan, PowerSpectrum Spectrum, double[] Scores)
    {
        public static Demands Of(PointPlan plan)
        {
            // Every point sends the same bits here, and at least 8 bursts, so that chance does not order the points.
            (Pipeline pipeline, Field field, FieldMeter meter) = (plan.CreatePipeline(), new Field(plan.Grid), new FieldMeter(plan.Grid));
            (PowerSpectrum spectrum, double watts, double squared) = (default, 0, 0);
            for (int frame = 0; frame * plan.Grid.BurstsPerFrame < 8; frame++)
            {
                pipeline.Transmit(field, plan.Seed(frame) with { Seed = 0, Point = 0, Noise = NoiseMode.ByBurst }, new WarningLog());
                meter.Measure(field);
                (double own, double ownSquared, _) = FieldMeter.Powers(field, Math.Min(8, plan.Grid.BurstsPerFrame));
                (spectrum, watts, squared) = (spectrum + meter.Spectrum(), watts + own, squared + ownSquared);
            }

            ISteppedOptions[] fibers = [.. plan.Channel.Stages.Select(stage => stage.Options).OfType<ISteppedOptions>()];
            return new(plan, spectrum,
            [
                watts > 0 ? Math.Abs(plan.Link.AccumulatedNonlinearity) * squared / watts : 0,
                Math.Max(spectrum.CentredBandwidth99, 1 / plan.Stages.Comb?.Oversampling ?? 0),
                plan.LineGrid.SampleRate.Hertz,
                FrameCheck.Memory(plan, spectrum).Seconds / plan.Grid.BurstDuration.Seconds / plan.Grid.BurstsPerFrame,
                fibers.Max(fiber => fiber.GivenStep?.Meters) ?? 0,
                fibers.Max(fiber => fiber.GivenStep is null ? (double?)fiber.Tolerance : null) ?? 0,
            ]);
        }
    }
}
