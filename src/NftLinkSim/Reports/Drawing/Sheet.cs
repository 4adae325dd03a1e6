using OxyPlot;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>Lays out a figure from the top down: a legend, and rows of panels.</summary>
internal sealed class Sheet(string name, double width = Sheet.Column)
{
    /// <summary>The usual width. Printed 88 mm wide, a journal's column, its labels are 6 pt high.</summary>
    public const double Column = 520;

    public const double Left = 70, Right = 18;

    private const double LegendSize = 12;
    private const int LongestLabel = 60;

    public SvgCanvas Canvas { get; } = new(name);

    /// <summary>Where the free space begins.</summary>
    public double Top { get; set; } = 10;

    public static void Render(PlotModel model, SvgCanvas canvas, OxyRect area)
    {
        ((IPlotModel)model).Update(true);
        ((IPlotModel)model).Render(canvas, area);

        // OxyPlot draws an exception's text in place of the plot.
        if (model.GetLastPlotException() is { } error)
        {
            throw new InvalidOperationException(error.Message, error);
        }
    }

    public void Legend(params IEnumerable<(string Label, Pen Pen)> entries)
    {
        double x = Left;
        foreach ((string text, Pen pen) in entries)
        {
            string label = Words.Shorten(text, LongestLabel);
            double key = pen.HasLine || pen.Marker is Pen.Dashed ? 24 : pen.Marker is Pen.Ring ? 16 : 10;
            double needed = key + 5 + SvgCanvas.WidthOf(label, LegendSize);
            (x, Top) = x > Left && x + needed > width - 4 ? (Left, Top + 18) : (x, Top);
            Sample(pen, x, key);
            Canvas.Text(x + key + 5, Top + 8, label, LegendSize);
            x += needed + 12;
        }

        Top += x > Left ? 24 : 0;
    }

    /// <summary>A legend with a line for each entry, and a remark at its right.</summary>
    public void Key(IEnumerable<(string Label, Pen? Pen, string Remark)> entries)
    {
        double start = Top;
        foreach ((string text, Pen? pen, string remark) in entries)
        {
            string label = Words.Shorten(text, LongestLabel);
            double x = pen is null ? Left : Left + 29;
            if (pen is not null)
            {
                Sample(pen, Left, 24);
            }

            Canvas.Text(x, Top + 8, label, LegendSize);
            Top += remark != "" && x + SvgCanvas.WidthOf(label + remark, LegendSize) > width ? 15 : 0;
            Canvas.Text(width - Right, Top + 8, remark, LegendSize, HorizontalAlignment.Right);
            Top += 18;
        }

        Top += Top > start ? 5 : 0;
    }

    /// <summary>Adds a panel as wide as the sheet.</summary>
    public Panel Row(Axis x, Axis y, double height)
    {
        Panel panel = Place(x, y, new OxyRect(Left, Top, width - Left - Right, height));
        Top += height + (x.Title is null ? 28 : Axes.Depth(x));
        return panel;
    }

    /// <summary>Draws axes around an area.</summary>
    public Panel Place(Axis x, Axis y, OxyRect area)
    {
        (x.Position, y.Position) = (AxisPosition.Bottom, y.Position == AxisPosition.Right ? AxisPosition.Right : AxisPosition.Left);
        (x.IntervalLength, y.IntervalLength) = (Math.Min(56, area.Width / 4), Math.Min(40, area.Height / 4));
        const double Below = 400;
        var model = new PlotModel
        {
            Padding = default,
            TitlePadding = 0,
            PlotMargins = new OxyThickness(area.Left, area.Top, width - area.Right, Below),
            PlotAreaBorderColor = Pen.Grey,
            Axes = { x, y },
        };
        Render(model, Canvas, new OxyRect(0, 0, width, area.Bottom + Below));
        return new Panel(Canvas, area, x, y);
    }

    /// <summary>The figure. Its note is for the page, so that the drawing can go into a paper as it is.</summary>
    public Figure Finish(string title, string note) =>
        new(name, title, Canvas.ToSvg(width, Top + 4, title), width > 1.3 * Column, note.Trim());

    private void Sample(Pen pen, double x, double length)
    {
        double y = Top + 8, shift = pen.Marker switch { Pen.ArrowDown => -6, Pen.ArrowUp => 6, _ => 0 };
        Canvas.Draw(pen with { Marker = null }, [new(x, y), new(x + length, y)]);
        Canvas.Draw(
            pen.Marker == Pen.Dot ? pen with { Color = OxyColor.FromAColor(255, pen.Color), Width = 6 } : pen,
            [new(x + length / 2, y + shift)]);
    }
}
