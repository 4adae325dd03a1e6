using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Maximum a posteriori decisions, in each symbol's own constellation. For a shaped constellation they depend on the noise variance,
/// which comes from training, or else from the received frame alone.
/// </summary>
/// <param name="groups">Each group's constellation, and the places of its symbols in a burst.</param>
internal sealed class SymbolDecider((Constellation Constellation, Range Symbols)[] groups)
{
    // So many symbols give the variance to about 3 %, which moves no threshold by much.
    private const int BlindSymbols = 1024;
    private const int MaxIterations = 30;

    private double[]? _variances;

    public SymbolDecider(IReadOnlyList<SymbolGroup> groups)
        : this([.. groups.Places().Select(place => (place.Group.Constellation, place.Symbols))])
    {
    }

    public int GroupCount => groups.Length;

    public bool IsShaped { get; } = groups.Any(group => group.Constellation.IsShaped);

    /// <summary>The group that holds symbol k of a burst.</summary>
    public int GroupOf(int k)
    {
        int group = 0;
        while (group + 1 < groups.Length && k >= groups[group + 1].Symbols.Start.Value)
        {
            group++;
        }

        return group;
    }

    /// <summary>A group's noise variance as learnt; 0 before training.</summary>
    public double Variance(int group) => _variances?[group] ?? 0;

    /// <summary>Learns each group's noise variance. With no received burst, nothing is learnt.</summary>
    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) => _variances = received.Count == 0 ? null :
    [
        .. groups.Select(group =>
        {
            double limit = ErrorLimit(group.Constellation);
            return Symbols(sent, group.Symbols).Zip(Symbols(received, group.Symbols), (s, r) => Math.Min((r - s).Norm(), limit))
                .DefaultIfEmpty().Average();
        }),
    ];

    /// <summary>The label of a value received as symbol k, with the noise variance as learnt.</summary>
    public int Decide(int k, Complex symbol)
    {
        int group = GroupOf(k);
        return groups[group].Constellation.Decide(symbol, Variance(group));
    }

    /// <summary>The point that <see cref="Decide"/> chooses.</summary>
    public Complex Point(int k, Complex symbol) => groups[GroupOf(k)].Constellation.Points[Decide(k, symbol)];

    /// <summary>Decides the shaped groups of a frame again, with their priors. The labels of other groups stay.</summary>
    public void DecideShaped(IReadOnlyList<Burst> bursts)
    {
        for (int group = 0; group < groups.Length; group++)
        {
            (Constellation constellation, Range places) = groups[group];
            if (constellation.IsShaped)
            {
                double variance = _variances?[group]
                    ?? BlindVariance(constellation, [.. Symbols(bursts, places).Where(symbol => symbol != 0).Take(BlindSymbols)]);
                foreach (Burst burst in bursts)
                {
                    Span<int> labels = burst.Labels[places];
                    Span<Complex> symbols = burst.Symbols[places];
                    for (int k = 0; k < symbols.Length; k++)
                    {
                        labels[k] = constellation.Decide(symbols[k], variance);
                    }
                }
            }
        }
    }

    /// <summary>
    /// The most likely variance of Gaussian noise, by expectation–maximisation: σ² ← the mean of Σₓ P(x | r, σ²)·|r − x|². It starts from
    /// the distances to the nearest points, which alone give too little wherever decisions fail.
    /// </summary>
    internal static double BlindVariance(Constellation constellation, Complex[] symbols)
    {
        (Complex[] points, double[] priors, double limit) =
            ([.. constellation.Points], [.. constellation.Probabilities], ErrorLimit(constellation));
        (Complex Symbol, double Least)[] received =
            [.. symbols.Select(r => (r, (r - points[constellation.Decide(r)]).Norm())).Where(pair => pair.Item2 < limit)];
        double variance = received.Length > 0 ? received.Average(pair => pair.Least) : 0, previous = 0;
        for (int iteration = 0; iteration < MaxIterations && Math.Abs(variance - previous) > 3e-3 * variance; iteration++)
        {
            double sum = 0;
            foreach ((Complex symbol, double least) in received)
            {
                double total = 0, moment = 0;
                for (int label = 0; label < points.Length; label++)
                {
                    double distance = (symbol - points[label]).Norm(), exponent = (least - distance) / variance;
                    double weight = exponent > -40 ? priors[label] * Math.Exp(exponent) : 0;
                    (total, moment) = (total + weight, moment + weight * distance);
                }

                sum += moment / total;
            }

            (previous, variance) = (variance, sum / received.Length);
        }

        return variance;
    }

    // A norming constant can be wrong by many orders of magnitude. No error counts for more than the constellation's diameter.
    private static double ErrorLimit(Constellation constellation) => 4 * constellation.Points.Max(Complexes.Norm);

    private static IEnumerable<Complex> Symbols(IEnumerable<Burst> bursts, Range places) =>
        bursts.SelectMany(burst => burst.Symbols[places].ToArray());
}
