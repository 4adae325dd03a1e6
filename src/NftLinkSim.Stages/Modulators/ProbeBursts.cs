using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Fixed, typical symbols on which a modulator tries itself out before a run.</summary>
internal static class ProbeBursts
{
    private const int MaxSymbols = 1 << 16;
    private const int MinShapedSymbols = 1 << 12;

    /// <summary>
    /// At least so many bursts. Each carrier takes every point equally often, so that their mean power is exact. Where that would take
    /// too many bursts, all the carriers together do.
    /// </summary>
    public static Complex[][] Make(Constellation constellation, int carriers, int atLeast)
    {
        int size = constellation.Points.Count, count = (atLeast + size - 1) / size * size;
        var random = new RandomSource(0);
        if (constellation.Probabilities.Any(probability => probability != constellation.Probabilities[0]))
        {
            Complex[] symbols = Quantiles(constellation, Math.Max(atLeast, MinShapedSymbols / carriers) * carriers);
            return [.. symbols.OrderBy(_ => random.NextBits()).Chunk(carriers)];
        }

        if (count * carriers > MaxSymbols)
        {
            IEnumerable<int> order = Enumerable.Range(0, Math.Max(atLeast, MaxSymbols / carriers) * carriers);
            return [.. order.OrderBy(_ => random.NextBits()).Select(place => constellation.Points[place % size]).Chunk(carriers)];
        }

        Complex[][] bursts = [.. Enumerable.Range(0, count).Select(_ => new Complex[carriers])];
        for (int carrier = 0; carrier < carriers; carrier++)
        {
            foreach ((int place, Complex[] burst) in bursts.OrderBy(_ => random.NextBits()).Index())
            {
                burst[carrier] = constellation.Points[place % size];
            }
        }

        return bursts;
    }

    /// <summary>
    /// Symbols of a shaped constellation, at even steps of probability from the weakest point to the strongest. Counts are whole numbers,
    /// so a factor near 1 makes the mean power exact.
    /// </summary>
    private static Complex[] Quantiles(Constellation constellation, int count)
    {
        (List<Complex> symbols, double share, double power) = ([], 0, 0);
        foreach ((Complex point, double probability) in constellation.Points.Zip(constellation.Probabilities).OrderBy(p => p.First.Norm()))
        {
            (share, power) = (share + probability, power + probability * point.Norm());
            symbols.AddRange(Enumerable.Repeat(point, (int)Math.Round(share * count) - symbols.Count));
        }

        // If only a point at 0 is frequent enough to appear, the strongest stands for all the others.
        symbols[^1] = symbols[^1] == 0 ? constellation.Points.MaxBy(Complexes.Norm) : symbols[^1];
        double factor = Math.Sqrt(power / symbols.Average(Complexes.Norm));
        return [.. symbols.Select(symbol => factor * symbol)];
    }
}
