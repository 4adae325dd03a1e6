using System.Numerics;
using OxyPlot;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>A pair of axes on a sheet. It draws in their coordinates, and clips to their area.</summary>
internal sealed class Panel(SvgCanvas canvas, OxyRect area, Axis x, Axis y)
{
    /// <summary>Draws points, given as x + iy.</summary>
    public void Draw(Pen pen, IEnumerable<Complex> points)
    {
        List<ScreenPoint> screen = [];
        foreach (Complex point in points)
        {
            if (Complex.IsFinite(point))
            {
                screen.Add(At(point.Real, point.Imaginary));
            }
        }

        if (screen.Count > 0)
        {
            using IDisposable clip = canvas.AutoResetClip(area);
            canvas.Draw(pen, screen);
        }
    }

    /// <summary>Draws a curve. Where a pixel has many, it keeps the least and the greatest, so that no peak is lost.</summary>
    public void Trace(Pen pen, Func<int, double> place, ReadOnlySpan<double> values)
    {
        int group = Math.Max(1, values.Length / (int)area.Width);
        List<Complex> points = [];
        for (int start = 0; start < values.Length; start += group)
        {
            (int low, int high) = (start, start);
            for (int n = start; n < Math.Min(values.Length, start + group); n++)
            {
                (low, high) = (values[n] < values[low] ? n : low, values[n] > values[high] ? n : high);
            }

            (int early, int late) = (Math.Min(low, high), Math.Max(low, high));
            points.Add(new(place(early), values[early]));
            if (late > early)
            {
                points.Add(new(place(late), values[late]));
            }
        }

        Draw(points.Count == 1 ? pen with { Marker = Pen.Circle } : pen, points);
    }

    /// <summary>A line across the panel.</summary>
    public void Level(Pen pen, double level) => Draw(pen, [new(x.ActualMinimum, level), new(x.ActualMaximum, level)]);

    /// <summary>A vertical interval with caps.</summary>
    public void Interval(OxyColor color, double at, double low, double high)
    {
        using IDisposable clip = canvas.AutoResetClip(area);
        (ScreenPoint from, ScreenPoint to, var cap) = (At(at, low), At(at, high), new ScreenVector(3, 0));
        canvas.DrawLineSegments([from, to, from - cap, from + cap, to - cap, to + cap], color, 1, default, null, default);
    }

    /// <summary>Fills the cells between the edges, each with the colour that its level numbers.</summary>
    public void Cells(double[] xEdges, double[] yEdges, Func<int, int, int> levelAt, IList<OxyColor> colors)
    {
        var runs = new List<(ScreenPoint, ScreenPoint)>?[colors.Count];
        for (int row = 0; row < yEdges.Length - 1; row++)
        {
            for (int start = 0, end; start < xEdges.Length - 1; start = end)
            {
                int level = levelAt(start, row);
                for (end = start + 1; end < xEdges.Length - 1 && levelAt(end, row) == level;)
                {
                    end++;
                }

                (runs[level] ??= []).Add((At(xEdges[start], yEdges[row]), At(xEdges[end], yEdges[row + 1])));
            }
        }

        using IDisposable clip = canvas.AutoResetClip(area);
        for (int level = 0; level < runs.Length; level++)
        {
            if (runs[level] is { } cells)
            {
                canvas.Fill(colors[level], cells);
            }
        }
    }

    /// <summary>A heading above the panel.</summary>
    public void Title(string text) => canvas.Text(area.Left, area.Top - 10, text, SvgCanvas.FontSize - 1);

    private ScreenPoint At(double across, double up) => new(x.Transform(across), y.Transform(up));
}
