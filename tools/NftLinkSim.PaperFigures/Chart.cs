using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace NftLinkSim.PaperFigures;

/// <summary>Series and panels, on the axes and the canvas of the reports.</summary>
internal static class Chart
{
    private const int Width = 420, Height = 340;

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
        var model = new PlotModel
        {
            DefaultColors = Pen.Colors,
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

    /// <summary>Writes the panels side by side.</summary>
    public static void Save(string path, params PlotModel[] panels)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        var canvas = new SvgCanvas(name);
        foreach ((int index, PlotModel panel) in panels.Index())
        {
            Sheet.Render(panel, canvas, new OxyRect(index * Width, 0, Width, Height));
        }

        File.WriteAllText(path, canvas.ToSvg(Width * panels.Length, Height, name));
        Console.WriteLine(path);
    }
}
