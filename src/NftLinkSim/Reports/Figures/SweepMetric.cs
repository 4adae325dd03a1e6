using NftLinkSim.Metrics;

namespace NftLinkSim.Reports;

/// <summary>A quantity that is drawn against the swept value.</summary>
/// <param name="Name">Its figure's name.</param>
/// <param name="Title">Its figure's title.</param>
/// <param name="AxisTitle">The title of the vertical axis.</param>
/// <param name="Read">A point's mark; null if it has none.</param>
internal sealed record SweepMetric(string Name, string Title, string AxisTitle, Func<ShownRun, PointResult, SweepMetric.Mark?> Read)
{
    /// <summary>The BER that hard-decision FEC with 7 % overhead is commonly taken to correct.</summary>
    public const double FecLimit = 3.8e-3;

    // In dB: what the grid and the steps may cost, and so the least uncertainty of an SNR.
    private const double LeastDoubt = 0.05;

    public static IReadOnlyList<SweepMetric> All { get; } =
    [
        new("efficiency", "Achievable spectral efficiency", "Achievable efficiency (bit/s/Hz)",
            (_, point) => point.AchievableEfficiency is { } efficiency ? new(efficiency) : null)
        {
            Doubt = point => point.Gmi > 0 ? GmiDoubt(point) / point.Gmi * point.AchievableEfficiency!.Value : 0,
            Theory = ("limit of a linear fibre, log₂(1 + SNR) per polarisation", point => point.LinearLimit),
            IsCeiling = true,
        },
        new("snr", "Signal-to-noise ratio", "SNR (dB)",
            (_, point) => point.Snr is { } snr ? new(snr.Value, point.SnrLow?.Value, point.SnrHigh?.Value) : null)
        {
            Doubt = SnrDoubt,
            Theory = ("Gaussian-noise model", point => point.GaussianNoiseSnr?.Value),
        },
        new("gmi", "Generalised mutual information", "GMI (bit/symbol)", (_, point) => double.IsFinite(point.Gmi) ? new(point.Gmi) : null)
        {
            Doubt = GmiDoubt,
        },
        new("q", "Q factor", "Q (dB)", ReadQ) { Fec = QFactor.Of(FecLimit)?.Value, Bound = ("no errors: lower bound", Pen.ArrowUp) },
        new("ber", "Bit error ratio", "BER",
            (_, point) => point.BitErrors == 0 ? new(point.BerHigh) { IsBound = true } : new(point.Ber, point.BerLow, point.BerHigh))
        {
            Fec = FecLimit,
            Bound = ("no errors: upper bound", Pen.ArrowDown),
            IsLogarithmic = true,
        },
        new("evm", "Error vector magnitude", "EVM (dB)", (_, point) => point.Evm is { } evm ? new(evm.Value) : null),
    ];

    public double? Fec { get; init; }

    public (string Label, string Arrow) Bound { get; init; }

    public bool IsLogarithmic { get; init; }

    /// <summary>The uncertainty of a point's value; null if no optimum is looked for.</summary>
    public Func<PointResult, double>? Doubt { get; init; }

    /// <summary>What theory gives for a point, which is drawn dashed.</summary>
    public (string Label, Func<PointResult, double?> Read)? Theory { get; init; }

    /// <summary>Whether theory gives a limit, which curves may share, and which may rise out of the figure.</summary>
    public bool IsCeiling { get; init; }

    private static double SnrDoubt(PointResult point) => Math.Max(LeastDoubt, point.SnrHigh?.Value - point.Snr?.Value ?? 0);

    // log₂(1 + SNR) gains at most a third of a bit for each dB. Near its ceiling the GMI gains no more than it lacks.
    private static double GmiDoubt(PointResult point) =>
        Math.Max(0.002, Math.Min(SnrDoubt(point) / 3, (double)point.Bits / point.Symbols - point.Gmi));

    private static Mark? ReadQ(ShownRun run, PointResult point) => point.BitErrors > 0
        ? point.Q is { } q ? new(q.Value, point.QLow?.Value ?? double.NegativeInfinity, point.QHigh?.Value) : null
        : run.EstimatedQ(point) is { } estimate ? new(estimate) { IsEstimate = true }
        : point.QLow is { } low ? new(low.Value) { IsBound = true } : null;

    /// <summary>A value, and its 95 % interval if it has one.</summary>
    internal sealed record Mark(double Value, double? Low = null, double? High = null)
    {
        public bool IsBound { get; init; }

        public bool IsEstimate { get; init; }
    }
}
