using OxyPlot;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>Lays out a figure from the top down: a legend, rows of panels, and a note that says which data are shown.</summary>
internal sealed class Sheet(string name, double width = Sheet.Column)
{
    /// <summary>The usual width. Printed 88 mm wide, a journal's column, its labels are 6 pt high.</summary>
    public const double Column = 520;

    public const double Left = 70, Right = 18;

    private const double LegendSize = 12, NoteSize = 11;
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
            double key = pen.HasLine ? 24 : 10, needed = key + 5 + SvgCanvas.WidthOf(label, LegendSize);
            (x, Top) = x > Left && x + needed > width - 4 ? (Left, Top + 18) : (x, Top);
            double y = Top + 8, shift = pen.Marker switch { Pen.ArrowDown => -6, Pen.ArrowUp => 6, _ => 0 };
            Canvas.Draw(pen with { Marker = null }, [new(x, y), new(x + key, y)]);
            Canvas.Draw(
                pen.Marker == Pen.Dot ? pen with { Color = OxyColor.FromAColor(255, pen.Color), Width = 6 } : pen,
                [new(x + key / 2, y + shift)]);
            Canvas.Text(x + key + 5, y, label, LegendSize);
            x += needed + 12;
        }

        Top += x > Left ? 24 : 0;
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

    public Figure Finish(string title, string note)
    {
        string line = "";
        foreach (string word in note.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => Words.Shorten(word, 40)))
        {
            if (SvgCanvas.WidthOf($"{line} {word}", NoteSize) > width - 20)
            {
                Write(line);
                line = "";
            }

            line += line.Length == 0 ? word : $" {word}";
        }

        Write(line);
        return new Figure(name, title, Canvas.ToSvg(width, Top + 8, title), width > 1.3 * Column);

        void Write(string text)
        {
            Canvas.Text(10, Top + 9, text, NoteSize, color: Pen.Grey);
            Top += text.Length > 0 ? 14 : 0;
        }
    }
}
