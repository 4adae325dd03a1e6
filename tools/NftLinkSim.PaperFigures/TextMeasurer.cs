using OxyPlot;

namespace NftLinkSim.PaperFigures;

/// <summary>Measures text for a wide sans-serif font. The viewer chooses the font, and OxyPlot clips what exceeds its estimate.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White), IRenderContext
{
    OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight) =>
        new(0.62 * fontSize * text.Length, 1.2 * fontSize);
}
