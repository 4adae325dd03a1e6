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
        (string Label, Pen Pen, double[] Values)[] parts =
        [
            ("|q|", Pen.Line(6) with { Width = 2 }, Array.ConvertAll(q, Complex.Abs)),
            ("Re q", Pen.Line(0), Array.ConvertAll(q, value => value.Real)),
            ("Im q", Pen.Line(1) with { Dashes = [4, 2] }, Array.ConvertAll(q, value => value.Imaginary)),
        ];
        sheet.Legend(parts.Select(part => (part.Label, part.Pen)));
        Panel panel = sheet.Row(
            Axes.Linear("t (normalised)", new Extent(waveform.Start, waveform.TimeAt(q.Length - 1)).Padded(0)),
            Axes.Linear("q (normalised)", Extent.Of(parts.SelectMany(part => part.Values)).Padded()), 170);
        Array.ForEach(parts, part => panel.Trace(part.Pen, waveform.TimeAt, part.Values));

        ContinuousSpectrum continuous = analysis.Continuous;
        double[] b = [.. continuous.B.Select(Complex.Abs)];
        sheet.Top += 22;
        panel = sheet.Row(
            Axes.Linear("ξ (normalised)", new Extent(continuous.Xi.First, continuous.Xi.Last).Padded(0)),
            Axes.Linear("|b|", Extent.Above([.. b, Math.Min(0.01, waveform.Step * parts[0].Values.Sum())])), 170);
        panel.Title("Continuous spectrum");
        panel.Trace(Pen.Line(0) with { Width = 1.5 }, n => continuous.Xi[n], b);

        if (isFocusing)
        {
            IReadOnlyList<Complex> eigenvalues = analysis.Discrete.Eigenvalues;
            sheet.Top += 22;
            panel = SpectrumFigures.Plane(sheet, eigenvalues, 200);
            panel.Title($"Discrete spectrum: {(eigenvalues.Count == 0 ? "no eigenvalue" : Words.Count(eigenvalues.Count, "eigenvalue"))}");
            panel.Draw(Pen.Series(1) with { HasLine = false }, eigenvalues);
        }

        return sheet.Finish(
            "A waveform and its nonlinear spectrum", string.Join(' ', analysis.Warnings.Select(text => $"Warning: {text}")));
    }
}
