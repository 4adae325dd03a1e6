using System.Numerics;
using OxyPlot;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>Square panels of the complex plane, all to one scale, which is the same for both parts.</summary>
internal sealed class PlaneGrid(int count)
{
    /// <summary>Up to this many carriers all get a panel; of more, so many are picked.</summary>
    private const int MaxPanels = 16, PickedPanels = 10;

    private const double Gap = 14, Heading = 24;

    private readonly int _columns = count <= 5 ? count : count is 6 ? 3 : count is 9 or 10 or (>= 13 and <= 15) ? 5 : 4;

    public double Width => Math.Max(Sheet.Column, Sheet.Left + _columns * (Side + Gap) - Gap + Sheet.Right);

    private double Side => _columns switch { 1 => 360, 2 => 209, 3 => 220, 4 => 200, _ => 170 };

    public static IReadOnlyList<int> Pick(IReadOnlyList<int> carriers) =>
        Subset.Evenly(carriers, carriers.Count > MaxPanels ? PickedPanels : MaxPanels);

    public static string Note(int shown, int all) =>
        shown < all ? $"Subsample: {shown} of {Words.Count(all)} carriers, evenly picked. " : "";

    /// <summary>Ranges that hold the points, and whose spans are as the sides of the panel.</summary>
    public static (Extent Re, Extent Im) Frame(IReadOnlyCollection<Complex> points, double aspect = 1)
    {
        (Extent re, Extent im) = (Extent.Of(points.Select(point => point.Real)), Extent.Of(points.Select(point => point.Imaginary)));
        double height = im.Padded(0.07, least: 1.14 * re.Span / aspect).Span;
        return (re.Widened(aspect * height), im.Widened(height));
    }

    public Panel[] Place(Sheet sheet, string re, string im, (Extent Re, Extent Im) frame)
    {
        var panels = new Panel[count];
        double top = sheet.Top + (count == 1 ? 0 : Heading - 6);
        for (int i = 0; i < count; i++)
        {
            (int row, int column) = Math.DivRem(i, _columns);
            (bool isLowest, bool isFirst) = (i + _columns >= count, column == 0);
            (Axis x, Axis y) = (Axes.Linear(isLowest ? re : null, frame.Re), Axes.Linear(isFirst ? im : null, frame.Im));
            (x.LabelFormatter, y.LabelFormatter) = (isLowest ? x.LabelFormatter : _ => "", isFirst ? y.LabelFormatter : _ => "");
            var area = new OxyRect(Sheet.Left + column * (Side + Gap), top + row * (Side + Heading + 4), Side, Side);
            panels[i] = sheet.Place(x, y, area);
            sheet.Top = area.Bottom + Axes.Depth(x);
        }

        return panels;
    }
}
