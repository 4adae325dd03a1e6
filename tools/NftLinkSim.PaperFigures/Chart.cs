using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace NftLinkSim.PaperFigures;

/// <summary>The figures' common look.</summary>
internal static class Chart
{
    private const int Width = 420, Height = 340;

    public static Axis Linear(string title, double min = double.NaN, double max = double.NaN) =>
        new LinearAxis { Title = title, Minimum = min, Maximum = max, MinimumPadding = 0.05, MaximumPadding = 0.05 };

    public static Axis Log(string title, int radix = 10) => new LogarithmicAxis
    {
        Title = title,
        Base = radix,
        MinimumPadding = 0.05,
        MaximumPadding = 0.05,
        LabelFormatter = x =>
            radix + string.Concat($"{(int)Math.Round(Math.Log(x, radix))}".Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0'])),
    };

    public static LineSeries Line(string title, IEnumerable<(double X, double Y)> points, MarkerType marker = MarkerType.None)
    {
        var series = new LineSeries { Title = title, MarkerType = marker, StrokeThickness = 1.5 };
        series.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        return series;
    }

    public static LineSeries Marks(string title, IEnumerable<(double X, double Y)> points, MarkerType marker)
    {
        LineSeries series = Line(title, points, marker);
        (series.LineStyle, series.MarkerFill, series.MarkerStroke) = (LineStyle.None, OxyColors.Transparent, OxyColors.Black);
        (series.MarkerSize, series.Color) = (4, OxyColors.Transparent);
        return series;
    }

    public static PlotModel Panel(Axis x, Axis y, params IEnumerable<Series> series)
    {
        (x.Position, y.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        (x.AxisTitleDistance, y.AxisTitleDistance) = (8, 12);
        var model = new PlotModel
        {
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultColors = [OxyColor.Parse("#0072B2"), OxyColor.Parse("#D55E00"), OxyColor.Parse("#009E73")],
            PlotMargins = new OxyThickness(70, 0, 8, 46),
            Axes = { x, y },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.TopLeft,
                    LegendOrientation = LegendOrientation.Horizontal,
                },
            },
        };
        series.ToList().ForEach(model.Series.Add);
        return model;
    }

    /// <summary>Writes the panels side by side. OxyPlot gives each the same ids, so they are made distinct.</summary>
    public static void Save(string path, params PlotModel[] panels)
    {
        var exporter = new SvgExporter { Width = Width, Height = Height, IsDocument = false, UseVerticalTextAlignmentWorkaround = true };
        exporter.TextMeasurer = new TextMeasurer();
        var figure = new XElement(
            XName.Get("svg", "http://www.w3.org/2000/svg"), new XAttribute("viewBox", $"0 0 {Width * panels.Length} {Height}"));
        foreach ((int index, PlotModel panel) in panels.Index())
        {
            var svg = XElement.Parse(exporter.ExportToString(panel).TrimStart('\uFEFF')
                .Replace("id=\"", $"id=\"p{index}", StringComparison.Ordinal).Replace("url(#", $"url(#p{index}", StringComparison.Ordinal));
            svg.SetAttributeValue("x", index * Width);
            figure.Add(svg);
        }

        File.WriteAllText(path, figure + "\n");
        Console.WriteLine(path);
    }
}
