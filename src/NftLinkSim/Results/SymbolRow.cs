using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Planning;

namespace NftLinkSim.Results;

/// <summary>A row of symbols.parquet.</summary>
internal readonly record struct SymbolRow(
    int Point, long Burst, int Carrier, int SentLabel, int DecidedLabel, Complex Sent, Complex Received, SymbolGroup Group)
{
    /// <summary>The group of each carrier.</summary>
    public static SymbolGroup[] GroupsOf(PointPlan plan) =>
        [.. plan.Stages.Groups.SelectMany(group => Enumerable.Repeat(group, group.Count))];

    public static SymbolRow[] Of(PointPlan plan, long firstBurst, ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received)
    {
        (int point, SymbolGroup[] groups) = (plan.Point, GroupsOf(plan));
        int carriers = sent[0].Labels.Length;
        var rows = new SymbolRow[sent.Length * carriers];
        for (int i = 0; i < sent.Length; i++)
        {
            for (int k = 0; k < carriers; k++)
            {
                rows[i * carriers + k] = new SymbolRow(
                    point, firstBurst + i, k, sent[i].Labels[k], received[i].Labels[k], sent[i].Symbols[k], received[i].Symbols[k],
                    groups[k]);
            }
        }

        return rows;
    }
}
