using System.Numerics;
using NftLinkSim.Metrics;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>BER, Q and EVM against the swept value.</summary>
internal static class SweepFigures
{
    /// <summary>The BER that hard-decision FEC with 7 % overhead is commonly taken to correct.</summary>
    private const double FecLimit = 3.8e-3;

    private const string Intervals = "Bars are 95\u00A0% intervals. ";

    private static readonly Metric[] s_metrics =
    [
        new("ber", "Bit error ratio", "BER", Intervals,
            point => point.BitErrors == 0 ? new(point.BerHigh, IsBound: true) : new(point.Ber, point.BerLow, point.BerHigh))
        {
            Fec = FecLimit,
            Bound = ("no errors: upper bound", Pen.ArrowDown),
            IsLogarithmic = true,
        },
        new("q", "Q factor", "Q from the BER (dB)", Intervals,
            point => point.BitErrors == 0 ? (point.QLow is { } low ? new(low.Value, IsBound: true) : null)
                : point.Q is { } q ? new(q.Value, point.QLow?.Value ?? double.NegativeInfinity, point.QHigh?.Value) : null)
        {
            Fec = QFactor.Of(FecLimit)?.Value,
            Bound = ("no errors: lower bound", Pen.ArrowUp),
        },
        new("evm", "Error vector magnitude", "EVM (dB)", "", point => point.Evm is { } evm ? new(evm.Value) : null),
    ];

    public static List<Figure> Of(IReadOnlyList<ShownRun> runs) =>
    [
        .. SweepCurves.Of(runs)
            .SelectMany((curves, index) => s_metrics.Select(metric => Draw(metric, curves, index == 0 ? "" : $"-{index + 1}")))
            .OfType<Figure>(),
    ];

    private static Figure? Draw(Metric metric, SweepCurves sweep, string suffix)
    {
        PointResult[] points =
            [.. sweep.Curves.SelectMany(curve => curve.Points.Select(p => p.Point)), .. sweep.Levels.Select(run => run.Point)];
        Mark[] marks = [.. points.Select(metric.Read).OfType<Mark>()];
        if (marks.Length == 0)
        {
            return null;
        }

        var fec = new Pen(Pen.Grey) { HasLine = true, Dashes = [6, 4], Width = 1 };
        Pen CurvePen(int index) => Pen.Series(index) with { HasLine = !sweep.IsCategorical };
        Pen LevelPen(int index) => Pen.Line(sweep.Curves.Count + index) with { Dashes = [1 + 2 * (index / 7), 2], Width = 1.8 };

        List<(string, Pen)> legend = [.. sweep.Curves.Select((curve, index) => (curve.Label, CurvePen(index))).Where(x => x.Label != "")];
        legend.AddRange(sweep.Levels.Select((run, index) => (Run: run, Mark: metric.Read(run.Point), Pen: LevelPen(index)))
            .Where(x => x.Mark is not null)
            .Select(x =>
                ($"{x.Run.Label} (not swept{(x.Mark!.IsBound ? ", bound" : "")}{(x.Run.Point.IsComplete ? "" : ", incomplete")})", x.Pen)));
        legend.AddRange(metric.Fec is null ? [] : [($"7 % FEC limit, BER {Words.Scientific(FecLimit)}", fec)]);
        legend.AddRange(marks.Any(mark => mark.IsBound) ? [(metric.Bound.Label, new Pen(Pen.Grey, metric.Bound.Arrow))] : []);
        legend.AddRange(points.All(point => point.IsComplete) ? [] : [("incomplete", new Pen(Pen.Grey, Pen.Circle) { IsHollow = true })]);

        var sheet = new Sheet(metric.Name + suffix);
        sheet.Legend(legend);
        Axis y = Vertical(metric, marks);
        Panel panel = sheet.Row(sweep.CreateAxis(), y, 290);
        if (metric.Fec is { } limit)
        {
            panel.Level(fec, limit);
        }

        foreach ((int index, ShownRun run) in sweep.Levels.Index())
        {
            panel.Level(LevelPen(index), metric.Read(run.Point)?.Value ?? double.NaN);
        }

        for (int index = 0; index < sweep.Curves.Count; index++)
        {
            // Within a category the curves stand side by side.
            double shift = sweep.IsCategorical ? (index - (sweep.Curves.Count - 1) / 2.0) * Math.Min(0.12, 0.7 / sweep.Curves.Count) : 0;

            // Equal runs have equal bounds, so an earlier curve's arrows are thicker, to show behind a later one's.
            double width = 1.2 + 1.2 * Math.Min(2, sweep.Curves.Count - 1 - index);
            var arrow = new Pen(CurvePen(index).Color, metric.Bound.Arrow) { Width = width };
            DrawCurve(panel, CurvePen(index), arrow, metric, sweep.Curves[index].Points.Select(p => (p.X + shift, p.Point)));
        }

        string missing =
            marks.Length < points.Length ? $"Not drawn: {Words.Count(points.Length - marks.Length, "point")} without a value." : "";
        return sheet.Finish(metric.Title, (marks.Any(mark => mark.Low is not null) ? metric.Note : "") + sweep.Note + missing);
    }

    private static void DrawCurve(Panel panel, Pen pen, Pen arrow, Metric metric, IEnumerable<(double X, PointResult Point)> points)
    {
        List<Complex> line = [], complete = [], incomplete = [], bounds = [];
        foreach ((double x, PointResult point) in points)
        {
            Mark? mark = metric.Read(point);
            if (mark is { IsBound: false })
            {
                line.Add(new(x, mark.Value));
            }
            else
            {
                // A bound is no measurement, so the line stops short of it.
                panel.Draw(pen with { Marker = null }, line);
                line.Clear();
                bounds.Add(new(x, mark?.Value ?? double.NaN));
            }

            if (mark is { Low: { } low, High: { } high })
            {
                panel.Interval(pen.Color, x, low, high);
            }

            (point.IsComplete ? complete : incomplete).Add(new(x, mark?.Value ?? double.NaN));
        }

        panel.Draw(pen with { Marker = null }, line);
        panel.Draw(arrow, bounds);
        panel.Draw(pen with { HasLine = false, Width = 1 }, complete.Except(bounds));
        panel.Draw(pen with { HasLine = false, IsHollow = true }, incomplete);
    }

    private static Axis Vertical(Metric metric, Mark[] marks)
    {
        IEnumerable<double> values =
            marks.SelectMany(mark => (double?[])[mark.Value, mark.Low, mark.High]).Append(metric.Fec).OfType<double>();
        if (!metric.IsLogarithmic)
        {
            return Axes.Linear(metric.AxisTitle, Extent.Of(values).Padded(0.08, least: 1));
        }

        // Whole decades, with room for the arrows.
        Extent decades = Extent.Of(values.Select(Math.Log10)).Padded(0.05, least: 0.5);
        (double least, double most) = (Math.Pow(10, Math.Floor(decades.Min)), Math.Pow(10, Math.Min(0, Math.Ceiling(decades.Max))));

        // OxyPlot may drop a tick that lies exactly on an end.
        return Axes.Log(metric.AxisTitle, 10, 0.999 * least, 1.001 * most);
    }

    private sealed record Mark(double Value, double? Low = null, double? High = null, bool IsBound = false);

    private sealed record Metric(string Name, string Title, string AxisTitle, string Note, Func<PointResult, Mark?> Read)
    {
        public double? Fec { get; init; }

        public (string Label, string Arrow) Bound { get; init; }

        public bool IsLogarithmic { get; init; }
    }
}
