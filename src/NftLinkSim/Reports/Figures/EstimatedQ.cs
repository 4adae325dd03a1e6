using System.Numerics;
using MathNet.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Stages;

namespace NftLinkSim.Reports;

/// <summary>The Q factor that a point's SNR would give if the noise were Gaussian. It stands in where no errors were counted.</summary>
internal sealed class EstimatedQ
{
    // Beyond this argument the Gaussian tail is too small for a double.
    private const double LargestArgument = 30;

    private readonly double _distance, _bitsLost;

    /// <summary>Counts only errors to the nearest points, which are nearly all errors at a low BER.</summary>
    public EstimatedQ(Constellation constellation)
    {
        Complex[] points = [.. constellation.Points];
        IEnumerable<(double Distance, int Bits)> pairs = Enumerable.Range(0, points.Length).SelectMany(
            i => Enumerable.Range(0, i), (i, j) => ((points[i] - points[j]).Magnitude, BitOperations.PopCount((uint)(i ^ j))));
        double least = pairs.Min(pair => pair.Distance);
        _distance = least / Math.Sqrt(points.Average(point => point.Magnitude * point.Magnitude));
        _bitsLost = 2.0 * pairs.Where(pair => pair.Distance < 1.01 * least).Sum(pair => pair.Bits)
            / (points.Length * constellation.BitsPerSymbol);
    }

    /// <summary>The estimate for a run's points, in dB. It is null unless all symbols are of one unshaped constellation.</summary>
    public static Func<PointResult, double?> For(ShownRun run)
    {
        Dictionary<string, EstimatedQ?> known = [];
        bool isSwept = run.Link.Options.Exists(option => option.IsSwept && IsConstellation(option.Path));
        return point =>
        {
            PointLink link = isSwept ? new PointLink(run.Results, point.Point) : run.Link;
            string[] names = [.. link.Options.Where(option => IsConstellation(option.Path)).Select(option => option.Value).Distinct()];
            bool isShaped = point.Groups.Any(group => group.Entropy < (double)group.Bits / group.Symbols - 1e-9);
            if (names is not [string name] || isShaped || point.Snr is not { } snr)
            {
                return null;
            }

            return (known.TryGetValue(name, out EstimatedQ? estimate) ? estimate : known[name] = Parse(name))?.At(snr.Value);
        };
    }

    public double? At(double snrDb)
    {
        double x = _distance * Math.Sqrt(Math.Pow(10, snrDb / 10) / 2);
        return x > LargestArgument
            ? 10 * Math.Log10(x * x - 2 * Math.Log(_bitsLost))
            : QFactor.Of(_bitsLost * SpecialFunctions.Erfc(x / Math.Sqrt(2)) / 2)?.Value;
    }

    private static bool IsConstellation(string path) =>
        path.StartsWith("modulator.", StringComparison.Ordinal) && path.EndsWith(".constellation", StringComparison.Ordinal);

    // A plug-in may have names of its own.
    private static EstimatedQ? Parse(string name) => Constellations.Validate(name).Any() ? null : new(Constellations.Parse(name));
}
