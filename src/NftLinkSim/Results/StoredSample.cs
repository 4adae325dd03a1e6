using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim;

/// <summary>A row of waveforms.parquet.</summary>
public readonly record struct StoredSample
{
    /// <summary>The point's number, from 0.</summary>
    public int Point { get; internal init; }

    /// <summary>The burst in whose window the sample lies, from 0.</summary>
    public long Burst { get; internal init; }

    /// <summary>
    /// <c>launch</c>, <c>link</c> or <c>receiver</c> for a whole frame; <c>fiber-input</c> or <c>fiber</c> for one burst along a fibre;
    /// <c>wdm-launch</c> or <c>wdm-receiver</c> for all channels of WDM.
    /// </summary>
    public string Tap { get; internal init; }

    /// <summary>Where the tap is.</summary>
    public Length Distance { get; internal init; }

    /// <summary>Retarded time, from the centre of burst 0.</summary>
    public Duration Time { get; internal init; }

    /// <summary>The field, in √W.</summary>
    public Complex Field { get; internal init; }

    /// <summary>With two polarisations, the field of y, while <see cref="Field"/> is that of x.</summary>
    public Complex? FieldY { get; internal init; }
}
