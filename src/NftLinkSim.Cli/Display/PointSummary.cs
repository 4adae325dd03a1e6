namespace NftLinkSim.Cli.Display;

/// <summary>What <c>run</c> prints.</summary>
internal static class PointSummary
{
    public static string Format(string name, IReadOnlyList<PointResult> points) => points is [{ Swept.Count: > 0 }, ..]
        ? SweepTable.Format(name, points)
        : string.Join(Environment.NewLine, points.Select(point => Figure.Table(
            $"{name}, {Figure.Of(point.Distance)}{(point.IsComplete ? "" : ", incomplete")}",
            ("BER", Ber(point)),
            ("Bit errors", $"{point.BitErrors} in {point.Bits} bits, {point.Bursts} bursts"),
            ("SER", point.SymbolErrors > 0 ? Figure.Probability(point.Ser) : null),
            ("Q", Q(point)),
            ("EVM", point.Evm is { } evm ? Figure.Of(evm) : null),
            ("SNR", point.Snr is { } snr ? Figure.Of(snr) : null),
            ("Information", $"MI {Figure.Of(point.MutualInformation)}, GMI {Figure.Of(point.Gmi)} " +
                $"of {point.Bits / point.Symbols} bit/symbol"),
            ("Eigenvalues", Eigenvalues(point)),
            ("Power", $"{Figure.Of(point.LaunchPower)} launched, {Figure.Of(point.ReceivedPower)} received"),
            ("PAPR", point.Papr is { } papr ? Figure.Of(papr) : null),
            ("Bit rate", Rate(point)))));

    private static string Ber(PointResult point) => point.BitErrors == 0
        ? $"< {Figure.Probability(point.BerHigh)} (no errors; the upper end of the 95 % interval)"
        : $"{Figure.Probability(point.Ber)} (95 % interval {Figure.Probability(point.BerLow)} to {Figure.Probability(point.BerHigh)})";

    private static string? Q(PointResult point) => (point.Q, point.QLow, point.QHigh) switch
    {
        ({ } q, { } low, { } high) => $"{Figure.Of(q)} ({Figure.Of(low)} to {Figure.Of(high)})",
        ({ } q, _, _) => Figure.Of(q),
        (_, { } low, _) => $"> {Figure.Of(low)}",
        _ => null,
    };

    private static string? Eigenvalues(PointResult point) => point switch
    {
        { EigenvalueVarianceRe: { } re, EigenvalueVarianceIm: { } im } =>
            $"{point.LostEigenvalues} lost, {point.ExtraEigenvalues} extra; variance {Figure.Of(re)} of Re λ, {Figure.Of(im)} of Im λ",
        { LostEigenvalues: > 0 } or { ExtraEigenvalues: > 0 } => $"{point.LostEigenvalues} lost, {point.ExtraEigenvalues} extra",
        _ => null,
    };

    private static string Rate(PointResult point) =>
        Figure.Prefixed(point.BitRate, "bit/s") + (point is { Bandwidth: { } band, SpectralEfficiency: { } efficiency }
            ? $" in {Figure.Prefixed(band.Hertz, "Hz")} (99 % of the power), {Figure.Of(efficiency)} bit/s/Hz"
            : "");
}
