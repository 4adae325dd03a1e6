using System.Globalization;
using System.Numerics;
using NftLinkSim.SpectrumFiles;
using NftLinkSim.Transforms;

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
            .. Enumerable.Range(0, count).Select(k => (string[])
            [
                Of(spectrum.Eigenvalues[k]), Error(spectrum.EigenvalueErrors[k]),
                Of(spectrum.NormingConstants[k]), Of(spectrum.Residues[k]), Error(spectrum.NormingConstantErrors[k]),
            ]),
        ];
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        IEnumerable<string> lines = rows.Select(row => string.Concat(row.Select((cell, c) => "  " + cell.PadRight(widths[c]))).TrimEnd());
        return count == 0 ? title : string.Join(Environment.NewLine, lines.Prepend(title));
    }

    private static string Radiation(ContinuousSpectrum spectrum)
    {
        XiGrid xi = spectrum.Xi;
        int peak = Enumerable.Range(0, xi.Count).MaxBy(m => spectrum.B[m].Magnitude);
        double where = Math.Abs(xi[peak]) < 1e-6 * xi.Step ? 0 : xi[peak];
        return Pretty.Table(
            $"Continuous spectrum: {Verdict(spectrum.IsComplete)} (--json or --out gives its values)",
            ("ξ", $"{Pretty.Of(xi.First)} to {Pretty.Of(xi.Last)}, {xi.Count} points"),
            ("largest |b|", $"{Pretty.Of(spectrum.B[peak].Magnitude)} at ξ = {Pretty.Of(where)}"),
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
