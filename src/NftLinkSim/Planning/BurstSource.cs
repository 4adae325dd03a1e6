using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

/// <summary>Draws the symbols of a frame. The preamble depends on the seed alone, and so is the same in every frame.</summary>
internal sealed class BurstSource(IReadOnlyList<SymbolGroup> groups, int burstsPerFrame, int preamble)
{
    private readonly int _symbols = groups.Sum(group => group.Count);

    public Burst[] Frame(FrameSeed seed)
    {
        RandomSource bits = seed.Random(FrameSeed.BitsPlace);
        RandomSource Bits(int index) => seed.Noise == NoiseMode.ByBurst ? seed.OfBurst(index, burstsPerFrame, FrameSeed.BitsPlace) : bits;
        return [.. Preamble(seed), .. Enumerable.Range(preamble, burstsPerFrame - preamble).Select(index => Draw(Bits(index)))];
    }

    public Burst[] Preamble(FrameSeed seed)
    {
        RandomSource bits = seed.Fixed(FrameSeed.BitsPlace);
        return [.. Enumerable.Range(0, preamble).Select(_ => Draw(bits))];
    }

    /// <summary>A frame without data, in which the preamble is repeated.</summary>
    public Burst[] PreambleAlone(FrameSeed seed) =>
        [.. Enumerable.Range(0, burstsPerFrame / preamble + 1).SelectMany(_ => Preamble(seed)).Take(burstsPerFrame)];

    private Burst Draw(RandomSource bits)
    {
        var burst = new Burst(_symbols);
        foreach ((SymbolGroup group, Range symbols) in groups.Places())
        {
            for (int k = symbols.Start.Value; k < symbols.End.Value; k++)
            {
                burst.Labels[k] = group.Constellation.Draw(bits);
                burst.Symbols[k] = group.Constellation.Points[burst.Labels[k]];
            }
        }

        return burst;
    }
}
