namespace NftLinkSim.Cli.Display;

/// <summary>What <c>run</c> prints.</summary>
internal static class PointSummary
{
    public static string Format(string name, IEnumerable<PointResult> points) =>
        string.Join(Environment.NewLine, points.Select(point => Figure.Table(
            $"{name}, {Figure.Of(point.Distance)}",
            ("BER", $"{Figure.Probability(point.Ber)} " +
                $"(95 % interval {Figure.Probability(point.BerLow)} to {Figure.Probability(point.BerHigh)})"),
            ("Bit errors", $"{point.BitErrors} in {point.Bits} bits, {point.Bursts} bursts"),
            ("EVM", point.Evm is { } evm ? Figure.Of(evm) : null),
            ("Eigenvalues", point.LostEigenvalues is { } lost ? $"{lost} lost, {point.ExtraEigenvalues} extra" : null),
            ("Power", $"{Figure.Of(point.LaunchPower)} launched, {Figure.Of(point.ReceivedPower)} received"))));
}
