using System.Numerics;
using NftLinkSim.SpectrumFiles;
using NftLinkSim.Transforms;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Reports;

/// <summary>A user's own waveform above both parts of its nonlinear spectrum.</summary>
internal static class AnalysisFigure
{
    public static Figure Of(Waveform waveform, Analysis analysis, bool isFocusing)
    {
        var sheet = new Sheet("nft");
        Complex[] q = waveform.Samples;
        double[] size = Waveform.Norms(q, waveform.SamplesY);
        (Pen whole, Pen first, Pen second) = (Pen.Line(6) with { Width = 2 }, Pen.Line(0), Pen.Line(1) with { Dashes = [4, 2] });
        (string Label, Pen Pen, double[] Values)[] parts = waveform.SamplesY is { } y
            ? [("Both polarisations", whole, size), ("x", first, Waveform.Norms(q, null)), ("y", second, Waveform.Norms(y, null))]
            :
            [
                ("|q|", whole, size),
                ("Re q", first, Array.ConvertAll(q, value => value.Real)),
                ("Im q", second, Array.ConvertAll(q, value => value.Imaginary)),
            ];
        sheet.Legend(parts.Select(part => (part.Label, part.Pen)));
        Panel panel = sheet.Row(
            Axes.Linear("t (normalised)", new Extent(waveform.Start, waveform.TimeAt(q.Length - 1)).Padded(0)),
            Axes.Linear($"{(analysis.IsVector ? "|q|" : "q")} (normalised)", Extent.Of(parts.SelectMany(part => part.Values)).Padded()),
            170);
        Array.ForEach(parts, part => panel.Trace(part.Pen, waveform.TimeAt, part.Values));

        ContinuousSpectrum continuous = analysis.Continuous;
        double[] b = Waveform.Norms(continuous.B, continuous.BY);
        sheet.Top += 22;
        panel = sheet.Row(
            Axes.Linear("ξ (normalised)", new Extent(continuous.Xi.First, continuous.Xi.Last).Padded(0)),
            Axes.Linear("|b|", Extent.Above([.. b, Math.Min(0.01, waveform.Step * size.Sum())])), 170);
        panel.Title("Continuous spectrum");
        panel.Trace(analysis.IsVector ? whole : first with { Width = 1.5 }, n => continuous.Xi[n], b);
        if (analysis.IsVector)
        {
            panel.Trace(first, n => continuous.Xi[n], Waveform.Norms(continuous.B, null));
            panel.Trace(second, n => continuous.Xi[n], Waveform.Norms(continuous.BY, null));
        }

        if (isFocusing)
        {
            IReadOnlyList<Complex> eigenvalues = analysis.Discrete.Eigenvalues;
            sheet.Top += 22;
            panel = SpectrumFigures.Plane(sheet, eigenvalues, 200);
            panel.Title($"Discrete spectrum: {(eigenvalues.Count == 0 ? "no eigenvalue" : Words.Count(eigenvalues.Count, "eigenvalue"))}");
            panel.Draw(Pen.Series(1) with { HasLine = false }, eigenvalues);
        }

        return sheet.Finish("A waveform and its nonlinear spectrum", "");
    }
}
