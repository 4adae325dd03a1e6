using System.Numerics;

namespace NftLinkSim;

/// <summary>A row of symbols.parquet.</summary>
public readonly record struct StoredSymbol
{
    /// <summary>The point's number, from 0.</summary>
    public int Point { get; internal init; }

    /// <summary>The burst's number within the point, from 0.</summary>
    public long Burst { get; internal init; }

    /// <summary>The symbol's place within the burst, from 0.</summary>
    public int Carrier { get; internal init; }

    /// <summary>The name of the symbol's group; <c>data</c> in results of release 0.1.0.</summary>
    public string Group { get; internal init; }

    /// <summary>0 for x, and 1 for y.</summary>
    public int Polarization { get; internal init; }

    /// <summary>The bits sent, as an integer.</summary>
    public int SentLabel { get; internal init; }

    /// <summary>The bits decided, as an integer.</summary>
    public int DecidedLabel { get; internal init; }

    /// <summary>The constellation point sent.</summary>
    public Complex Sent { get; internal init; }

    /// <summary>The value received, before the decision.</summary>
    public Complex Received { get; internal init; }
}
