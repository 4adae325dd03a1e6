using System.Globalization;
using System.Numerics;
using NftLinkSim.SpectrumFiles;
using NftLinkSim.Transforms;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Cli.Display;

/// <summary>A nonlinear spectrum as <c>nft</c> prints it for people.</summary>
internal static class SpectrumSummary
{
    private const int Digits = 7;

    public static string Format(Analysis analysis) => string.Join(
        Environment.NewLine + Environment.NewLine, Solitons(analysis.Discrete), Radiation(analysis.Continuous), Energy(analysis.Discrete));

    private static string Solitons(DiscreteSpectrum spectrum)
    {
        int count = spectrum.Eigenvalues.Count;
        string counted = spectrum.IsCounted ? $"{spectrum.ExpectedCount} counted" : "and their number is unknown";
        string title = $"Eigenvalues: {count} found, {counted}; {Verdict(spectrum.IsComplete)}";
        string[][] rows =
        [
            ["eigenvalue", "error", "norming constant", "residue", "relative error"],
            .. Enumerable.Range(0, count).SelectMany(k => Rows(spectrum, k)),
        ];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        IEnumerable<string> lines = rows.Select(row => string.Concat(row.Select((cell, c) => "  " + cell.PadRight(widths[c]))).TrimEnd());
        return count == 0 ? title : string.Join(Environment.NewLine, lines.Prepend(title));
    }

    /// <summary>One row for an eigenvalue, and a second if its constants have a y component.</summary>
    private static IEnumerable<string[]> Rows(DiscreteSpectrum spectrum, int k)
    {
        string x = spectrum.NormingConstantsY.Count > 0 ? "x: " : "";
        yield return
        [
            Of(spectrum.Eigenvalues[k]), Error(spectrum.EigenvalueErrors[k]),
            x + Of(spectrum.NormingConstants[k]), x + Of(spectrum.Residues[k]), Error(spectrum.NormingConstantErrors[k]),
        ];
        if (spectrum.NormingConstantsY.Count > 0)
        {
            yield return ["", "", $"y: {Of(spectrum.NormingConstantsY[k])}", $"y: {Of(spectrum.ResiduesY[k])}", ""];
        }
    }

    private static string Radiation(ContinuousSpectrum spectrum)
    {
        XiGrid xi = spectrum.Xi;
        double[] b = Waveform.Norms(spectrum.B, spectrum.BY);
        int peak = Enumerable.Range(0, xi.Count).MaxBy(m => b[m]);
        double where = Math.Abs(xi[peak]) < 1e-6 * xi.Step ? 0 : xi[peak];
        return Pretty.Table(
            $"Continuous spectrum: {Verdict(spectrum.IsComplete)} (--json or --out gives its values)",
            ("ξ", $"{Pretty.Of(xi.First)} to {Pretty.Of(xi.Last)}, {xi.Count} points"),
            (spectrum.BY.Count > 0 ? "largest ‖b‖" : "largest |b|", $"{Pretty.Of(b[peak])} at ξ = {Pretty.Of(where)}"),
            ("error of a and b", Error(spectrum.Error)),
            ("radiation in range", $"{Pretty.Of(100 * spectrum.RadiationShare)} %"));
    }

    private static string Energy(DiscreteSpectrum spectrum) => Pretty.Table(
        "Energy",
        ("signal", Of(spectrum.Energy)),
        ("solitons", Of(spectrum.SolitonEnergy)),
        ("radiation", Of(spectrum.RadiationEnergy)),
        ("unaccounted", Error(spectrum.Energy - spectrum.SolitonEnergy - spectrum.RadiationEnergy)));

    private static string Verdict(bool isComplete) => isComplete ? "complete" : "NOT complete";

    private static string Error(double value) => value == 0 ? "0" : value.ToString("0.0e0", CultureInfo.InvariantCulture);

    private static string Of(double value) => (value + 0.0).ToString($"g{Digits}", CultureInfo.InvariantCulture);

    // A part that lies below the last digit of the other is left out.
    private static string Of(Complex value)
    {
        double unit = 0.5 * Math.Pow(10, -Digits) * value.Magnitude;
        return Math.Abs(value.Imaginary) <= unit && double.IsFinite(unit) ? Of(value.Real)
            : Math.Abs(value.Real) <= unit && double.IsFinite(unit) ? $"{Of(value.Imaginary)}i"
            : $"{Of(value.Real)}{(value.Imaginary < 0 ? "" : "+")}{Of(value.Imaginary)}i";
    }
}
