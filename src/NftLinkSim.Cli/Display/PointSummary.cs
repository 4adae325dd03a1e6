using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;

namespace NftLinkSim.Cli.Display;

/// <summary>What <c>run</c> prints.</summary>
internal static class PointSummary
{
    public static string Format(string name, IReadOnlyList<PointResult> points) => points is [{ Swept.Count: > 0 }, ..]
        ? SweepTable.Format(name, points)
        : string.Join(Environment.NewLine, points.Select(point => Pretty.Table(
            $"{name}, {Pretty.Of(point.Distance)}{(point.IsComplete ? "" : ", incomplete")}",
        [
            ("BER", Ber(point)),
            ("Bit errors", $"{point.BitErrors} in {point.Bits} bits, {point.Bursts} bursts"),
            ("SER", point.SymbolErrors > 0 ? Pretty.Probability(point.Ser) : null),
            ("Q", Q(point)),
            ("EVM", point.Evm is { } evm ? Pretty.Of(evm) : null),
            ("SNR", Snr(point)),
            ("Predicted SNR", Predicted(point.GaussianNoiseSnr)),
            ("Information", $"MI {Pretty.Of(point.MutualInformation)}, GMI {Pretty.Of(point.Gmi)} "
                + $"of {Pretty.Of(Entropy(point))} bit/symbol"),
            ("Eigenvalues", Eigenvalues(point)),
            ("Power", $"{Pretty.Of(point.LaunchPower)} launched, {Pretty.Of(point.ReceivedPower)} received"),
            ("PAPR", point.Papr is { } papr ? Pretty.Of(papr) : null),
            ("Bit rate", Rate(point)),
            ("Achievable", Achievable(point)),
            .. point.Groups.Where(_ => point.Groups.Count > 1).Select(group => ($"Group {group.LabelAmong(point.Groups)}", Figures(group))),
        ])));

    public static string? Predicted(Decibels? snr) => snr is { } level ? $"{Pretty.Of(level)} by the Gaussian-noise model" : null;

    private static double Entropy(PointResult point) => point.Groups.Count == 0
        ? (double)point.Bits / point.Symbols
        : point.Groups.Sum(group => group.Entropy * group.Symbols) / point.Symbols;

    private static string? Achievable(PointResult point) => point.AchievableRate is not { } rate ? null
        : Pretty.Prefixed(rate, "bit/s") + (point.AchievableEfficiency is { } efficiency ? $", {Pretty.Of(efficiency)} bit/s/Hz" : "");

    private static string Figures(GroupResult group) =>
        $"BER {Pretty.Probability(group.Ber)} ({group.BitErrors} in {group.Bits} bits), "
        + (group.Snr is { } snr ? $"SNR {Pretty.Of(snr)}, " : "")
        + $"GMI {Pretty.Of(group.Gmi)} of {Pretty.Of(group.Entropy)} bit/symbol, {Pretty.Prefixed(group.AchievableRate, "bit/s")}";

    private static string Ber(PointResult point) => point.BitErrors == 0
        ? $"< {Pretty.Probability(point.BerHigh)} (no errors; the upper end of the 95 % interval)" + IfIndependent(point)
        : $"{Pretty.Probability(point.Ber)} (95 % interval {Pretty.Probability(point.BerLow)} to {Pretty.Probability(point.BerHigh)})";

    private static string IfIndependent(PointResult point) =>
        BinomialInterval.Of(0, point.Bits).High is var bound && bound < 0.9 * point.BerHigh
            ? $"; < {Pretty.Probability(bound)} if errors do not cluster"
            : "";

    private static string? Snr(PointResult point) => (point.Snr, point.SnrLow, point.SnrHigh) switch
    {
        ({ } snr, { } low, { } high) => $"{Pretty.Of(snr)} ({Pretty.Of(low)} to {Pretty.Of(high)})",
        ({ } snr, _, _) => Pretty.Of(snr),
        _ => null,
    };

    private static string? Q(PointResult point) => (point.Q, point.QLow, point.QHigh) switch
    {
        ({ } q, { } low, { } high) => $"{Pretty.Of(q)} ({Pretty.Of(low)} to {Pretty.Of(high)})",
        ({ } q, _, _) => Pretty.Of(q),
        (_, { } low, _) => $"> {Pretty.Of(low)}",
        _ => null,
    };

    private static string? Eigenvalues(PointResult point) => point switch
    {
        { EigenvalueVarianceRe: { } re, EigenvalueVarianceIm: { } im } =>
            $"{point.LostEigenvalues} lost, {point.ExtraEigenvalues} extra; variance {Pretty.Of(re)} of Re λ, {Pretty.Of(im)} of Im λ",
        { LostEigenvalues: > 0 } or { ExtraEigenvalues: > 0 } => $"{point.LostEigenvalues} lost, {point.ExtraEigenvalues} extra",
        _ => null,
    };

    private static string Rate(PointResult point) =>
        Pretty.Prefixed(point.BitRate, "bit/s") + (point is { Bandwidth: { } band, SpectralEfficiency: { } efficiency }
            ? $" in {Pretty.Prefixed(band.Hertz, "Hz")} (99 % of the power), {Pretty.Of(efficiency)} bit/s/Hz"
            : "");
}
