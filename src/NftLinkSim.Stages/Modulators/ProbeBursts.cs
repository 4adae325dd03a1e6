using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>Fixed, typical symbols on which a modulator tries itself out before a run.</summary>
internal static class ProbeBursts
{
    private const int MaxSymbols = 1 << 16;

    /// <summary>
    /// At least so many bursts. Each carrier takes every point equally often, so that their mean power is exact. Where that would take
    /// too many bursts, all the carriers together do.
    /// </summary>
    public static Complex[][] Make(Constellation constellation, int carriers, int atLeast)
    {
        int size = constellation.Points.Count, count = (atLeast + size - 1) / size * size;
        var random = new RandomSource(0);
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
}
