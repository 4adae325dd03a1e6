using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Metrics;

/// <summary>Sums over the symbols of one <see cref="SymbolGroup"/>.</summary>
internal readonly record struct GroupStatistics(
    long Symbols, long SymbolErrors, long BitErrors, ErrorVector Errors, InformationLoss Information)
{
    public static GroupStatistics Of(ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received, Range places, InformationMeter meter)
    {
        (long symbols, long wrong, long bitErrors, ErrorVector errors) = (0, 0, 0, default);
        for (int i = 0; i < sent.Length; i++)
        {
            for (int k = places.Start.Value; k < places.End.Value; k++)
            {
                int flipped = BitOperations.PopCount((uint)(sent[i].Labels[k] ^ received[i].Labels[k]));
                (symbols, wrong, bitErrors) = (symbols + 1, wrong + Math.Sign(flipped), bitErrors + flipped);
                errors += ErrorVector.Of(sent[i].Symbols[k], received[i].Symbols[k]);
            }
        }

        return new(symbols, wrong, bitErrors, errors, meter.Measure(sent, received, places));
    }

    /// <summary>Adds two lists group by group, and hands the sums to the coder. A missing group counts as 0.</summary>
    public static ValueList<GroupStatistics> Sum(ValueList<GroupStatistics>? a, ValueList<GroupStatistics>? b, ValueCoder coder) =>
        new(Enumerable.Range(0, coder.Code(Math.Max(a?.Count ?? 0, b?.Count ?? 0)))
            .Select(group => Sum(a?.ElementAtOrDefault(group) ?? default, b?.ElementAtOrDefault(group) ?? default, coder)));

    private static GroupStatistics Sum(GroupStatistics a, GroupStatistics b, ValueCoder coder) => new(
        coder.Code(a.Symbols + b.Symbols),
        coder.Code(a.SymbolErrors + b.SymbolErrors),
        coder.Code(a.BitErrors + b.BitErrors),
        coder.Code(a.Errors + b.Errors),
        (a.Information + b.Information).Code(coder));
}
