using System.Globalization;
using System.Text;
using OxyPlot;

namespace NftLinkSim.Reports;

/// <summary>
/// Writes what OxyPlot and the figures draw as SVG. OxyPlot's own exporter takes 140 bytes for a marker where this takes 16, lets control
/// characters through, and gives every figure the same ids, which collide in one page.
/// </summary>
/// <param name="id">The prefix of the figure's ids.</param>
internal sealed class SvgCanvas(string id) : ClippingRenderContext
{
    public const double FontSize = 13;

    // OxyPlot reads ^{ and _{ as markup. This character between them, which is never drawn, keeps a user's text literal.
    private const string Joiner = "\u2060";

    private readonly StringBuilder _svg = new();
    private readonly List<OxyRect> _clips = [];
    private bool _isClipped;

    public static string Literal(string text) => text.ReplaceLineEndings(" ").Replace("{", Joiner + "{", StringComparison.Ordinal);

    /// <summary>An estimate for a wide sans-serif font, since the viewer chooses the font.</summary>
    public static double WidthOf(string text, double size)
    {
        double width = 0;
        foreach (char c in text)
        {
            width += c >= 0x2E80 || c is 'W' or 'M' or 'm' or 'w' or '%' or '@' ? 1
                : " .,:;|()'ijltfr".Contains(c) ? 0.36
                : char.IsUpper(c) ? 0.74 : 0.6;
        }

        return width * size;
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(WidthOf(text, fontSize), 1.2 * fontSize);

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin) => Outline(points, "", OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin) => Outline(points, "z", fill, stroke, thickness, dashArray);

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray,
        LineJoin lineJoin)
    {
        _svg.Append("<path d=\"");
        for (int i = 0; i < points.Count; i++)
        {
            Append(i % 2 == 0 ? 'M' : 'L', points[i]);
        }

        Finish(OxyColors.Undefined, stroke, thickness, dashArray);
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        (double rx, double ry) = (rect.Width / 2, rect.Height / 2);
        _svg.Append(CultureInfo.InvariantCulture, $"<path d=\"M{rect.Left:0.#} {rect.Center.Y:0.#}")
            .Append(CultureInfo.InvariantCulture, $"a{rx:0.#} {ry:0.#} 0 1 0 {2 * rx:0.#} 0a{rx:0.#} {ry:0.#} 0 1 0 {-2 * rx:0.#} 0z");
        Finish(fill, stroke, thickness, null);
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string? fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
        {
            return;
        }

        // The baseline is placed here, since many programs ignore dominant-baseline.
        double drop = fontSize * verticalAlignment switch { VerticalAlignment.Top => 0.9, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        _svg.Append(CultureInfo.InvariantCulture, $"<text x=\"{p.X:0.#}\" y=\"{p.Y + drop:0.#}\" font-size=\"{fontSize:0.#}\"");
        Paint("fill", fill);
        if (rotation != 0)
        {
            _svg.Append(CultureInfo.InvariantCulture, $" transform=\"rotate({rotation:0.#} {p.X:0.#} {p.Y:0.#})\"");
        }

        _svg.Append(horizontalAlignment switch
        {
            HorizontalAlignment.Center => " text-anchor=\"middle\"",
            HorizontalAlignment.Right => " text-anchor=\"end\"",
            _ => "",
        });
        _svg.Append(fontWeight > FontWeights.Normal ? " font-weight=\"bold\">" : ">")
            .Append(Words.Escape(text.Replace(Joiner, "", StringComparison.Ordinal))).Append("</text>\n");
    }

    /// <summary>One line of text, centred on y.</summary>
    public void Text(
        double x, double y, string text, double size = FontSize, HorizontalAlignment align = HorizontalAlignment.Left,
        OxyColor? color = null, bool bold = false)
    {
        double weight = bold ? FontWeights.Bold : FontWeights.Normal;
        DrawText(new(x, y), text, color ?? Pen.Ink, null, size, weight, 0, align, VerticalAlignment.Middle, null);
    }

    /// <summary>A pen's line through the points, and its marker at each.</summary>
    public void Draw(Pen pen, IList<ScreenPoint> points)
    {
        if (pen.HasLine && points.Count > 1)
        {
            Outline(points, "", OxyColors.Undefined, pen.Color, pen.Width, pen.Dashes);
        }

        if (pen.Marker is { } marker && points.Count > 0)
        {
            OxyColor fill = pen.IsHollow ? OxyColors.White : marker[^1] == 'z' ? pen.Color : OxyColors.Undefined;
            Stamp(points, marker, fill, pen.Color, pen.Width);
        }
    }

    /// <summary>One shape, given as a relative path, at each of the points.</summary>
    public void Stamp(IList<ScreenPoint> points, string shape, OxyColor fill, OxyColor stroke, double thickness)
    {
        // A path does not darken where it overlaps itself, so a cloud is made of several to show its density.
        int batch = stroke.A is > 0 and < 255 ? Math.Max(16, points.Count / 24) : points.Count;
        for (int first = 0; first < points.Count; first += batch)
        {
            _svg.Append("<path stroke-linecap=\"round\" d=\"");
            for (int i = first; i < Math.Min(points.Count, first + batch); i++)
            {
                Append('M', points[i]).Append(shape);
            }

            Finish(fill, stroke, thickness, null);
        }
    }

    /// <summary>Rectangles of one colour, without seams between neighbours.</summary>
    public void Fill(OxyColor color, IEnumerable<(ScreenPoint From, ScreenPoint To)> cells)
    {
        _svg.Append("<path shape-rendering=\"crispEdges\" d=\"");
        foreach ((ScreenPoint from, ScreenPoint to) in cells)
        {
            Append('M', from);
            Append('H', to.X);
            Append('V', to.Y);
            Append('H', from.X).Append('z');
        }

        Finish(color, OxyColors.Undefined, 0, null);
    }

    public string ToSvg(double width, double height, string title) => string.Create(CultureInfo.InvariantCulture, $"""
        <svg xmlns="http://www.w3.org/2000/svg" width="{width:0}" height="{height:0}" viewBox="0 0 {width:0} {height:0}" role="img"
         font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" stroke-linejoin="round">
        <title>{Words.Escape(title)}</title>
        <rect width="{width:0}" height="{height:0}" fill="#fff"/>
        {_svg}</svg>

        """);

    protected override void SetClip(OxyRect clippingRectangle)
    {
        ResetClip();
        OxyRect area = clippingRectangle;
        if (!_clips.Contains(area))
        {
            _svg.Append(
                CultureInfo.InvariantCulture, $"<clipPath id=\"{id}-{_clips.Count}\"><rect x=\"{area.Left:0.#}\" y=\"{area.Top:0.#}\" ")
                .Append(CultureInfo.InvariantCulture, $"width=\"{area.Width:0.#}\" height=\"{area.Height:0.#}\"/></clipPath>\n");
            _clips.Add(area);
        }

        _svg.Append(CultureInfo.InvariantCulture, $"<g clip-path=\"url(#{id}-{_clips.IndexOf(area)})\">\n");
        _isClipped = true;
    }

    protected override void ResetClip()
    {
        _svg.Append(_isClipped ? "</g>\n" : "");
        _isClipped = false;
    }

    private void Outline(IList<ScreenPoint> points, string end, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        _svg.Append("<path d=\"");
        for (int i = 0; i < points.Count; i++)
        {
            Append(i == 0 ? 'M' : ' ', points[i]);
        }

        _svg.Append(points.Count > 0 ? end : "");
        Finish(fill, stroke, thickness, dashes);
    }

    private void Finish(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        _svg.Append('"');
        Paint("fill", fill);
        if (stroke.IsVisible() && thickness > 0)
        {
            Paint("stroke", stroke);
            _svg.Append(CultureInfo.InvariantCulture, $" stroke-width=\"{thickness:0.##}\"");
        }

        if (dashes is not null)
        {
            _svg.Append(" stroke-dasharray=\"").AppendJoin(' ', dashes.Select(dash => (int)Math.Ceiling(dash * thickness))).Append('"');
        }

        _svg.Append("/>\n");
    }

    private void Paint(string attribute, OxyColor color)
    {
        if (!color.IsVisible())
        {
            _svg.Append(CultureInfo.InvariantCulture, $" {attribute}=\"none\"");
            return;
        }

        _svg.Append(CultureInfo.InvariantCulture, $" {attribute}=\"#{color.R:x2}{color.G:x2}{color.B:x2}\"");
        if (color.A < 255)
        {
            _svg.Append(CultureInfo.InvariantCulture, $" {attribute}-opacity=\"{color.A / 255.0:0.##}\"");
        }
    }

    private StringBuilder Append(char command, ScreenPoint point)
    {
        Append(command, point.X);
        return Append(' ', point.Y);
    }

    // In tenths of a pixel, as integers, which are formatted many times faster. What lies far outside is clipped anyway.
    private StringBuilder Append(char command, double value)
    {
        int tenths = (int)Math.Round(10 * Math.Clamp(value, -1e5, 1e5)), size = Math.Abs(tenths);
        _svg.Append(command).Append(tenths < 0 ? "-" : "").Append(size / 10);
        return size % 10 == 0 ? _svg : _svg.Append('.').Append((char)('0' + size % 10));
    }
}
