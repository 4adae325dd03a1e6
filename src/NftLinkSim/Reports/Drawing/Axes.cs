using OxyPlot;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>The axes of all figures.</summary>
internal static class Axes
{
    private const int LongestTitle = 64, LongestCategory = 26;

    /// <summary>An axis over the given range; without one, over its model's series.</summary>
    public static Axis Linear(string? title, double min = double.NaN, double max = double.NaN) =>
        Style(new LinearAxis { Minimum = min, Maximum = max, LabelFormatter = x => Words.Number(x, 8) }, title);

    public static Axis Linear(string? title, Extent extent) => Linear(title, extent.Min, extent.Max);

    /// <summary>An axis whose ticks are whole numbers.</summary>
    public static Axis Whole(string title, Extent extent)
    {
        Axis axis = Linear(title, extent);
        (axis.MinimumMajorStep, axis.MinorTickSize) = (1, 0);
        return axis;
    }

    /// <summary>An axis whose labels are powers of the radix.</summary>
    public static Axis Log(string title, int radix = 10, double min = double.NaN, double max = double.NaN) => Style(
        new LogarithmicAxis
        {
            Base = radix,
            Minimum = min,
            Maximum = max,
            LabelFormatter = x => Math.Log(x, radix) is var power && Math.Abs(power - Math.Round(power)) < 1e-9
                ? Words.Power(radix, (int)Math.Round(power))
                : "",
        },
        title);

    /// <summary>An axis with the names at 0, 1, 2, …, which slant where they would collide in so wide a space.</summary>
    public static Axis Categories(string title, IReadOnlyList<string> names, double width)
    {
        string[] labels = [.. names.Select(name => SvgCanvas.Literal(Words.Shorten(name, LongestCategory)))];
        Axis axis = Linear(title, -0.5, labels.Length - 0.5);
        (axis.MajorStep, axis.MinorStep) = (1, 1);
        axis.LabelFormatter = x => labels.ElementAtOrDefault((int)Math.Round(x)) ?? "";
        axis.Angle = labels.Max(label => SvgCanvas.WidthOf(label, axis.FontSize)) + 6 > width / labels.Length ? -50 : 0;
        return axis;
    }

    /// <summary>The room under an axis for its labels and its title.</summary>
    public static double Depth(Axis axis) => axis.Angle == 0 ? 48 : 46 + Math.Sin(double.DegreesToRadians(-axis.Angle)) *
        Enumerable.Range(0, (int)Math.Ceiling(axis.Maximum)).Max(x => SvgCanvas.WidthOf(axis.LabelFormatter(x), axis.FontSize));

    private static Axis Style(Axis axis, string? title)
    {
        axis.Title = title is null ? null : SvgCanvas.Literal(Words.Shorten(title, LongestTitle));
        (axis.FontSize, axis.TitleFontSize, axis.AxisTitleDistance) = (SvgCanvas.FontSize - 1, SvgCanvas.FontSize, 7);
        (axis.TextColor, axis.TitleColor, axis.TicklineColor) = (Pen.Ink, Pen.Ink, Pen.Grey);
        (axis.MajorTickSize, axis.MinorTickSize, axis.AxisTickToLabelDistance) = (5, axis is LogarithmicAxis ? 2.5 : 0, 3);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(0xEA, 0xEA, 0xEA));
        (axis.MinimumPadding, axis.MaximumPadding, axis.IntervalLength) = (0.05, 0.05, 48);
        return axis;
    }
}
