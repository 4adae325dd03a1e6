using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Results;

/// <summary>A row of symbols.parquet.</summary>
internal readonly record struct SymbolRow(
    int Point, long Burst, int Carrier, int SentLabel, int DecidedLabel, Complex Sent, Complex Received)
{
    public static SymbolRow[] Of(int point, long firstBurst, ReadOnlySpan<Burst> sent, ReadOnlySpan<Burst> received)
    {
        int carriers = sent[0].Labels.Length;
        var rows = new SymbolRow[sent.Length * carriers];
        for (int i = 0; i < sent.Length; i++)
        {
            for (int k = 0; k < carriers; k++)
            {
                rows[i * carriers + k] = new SymbolRow(
                    point, firstBurst + i, k, sent[i].Labels[k], received[i].Labels[k], sent[i].Symbols[k], received[i].Symbols[k]);
            }
        }

        return rows;
    }
}
