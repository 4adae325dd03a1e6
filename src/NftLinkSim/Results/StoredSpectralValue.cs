using System.Numerics;

namespace NftLinkSim;

/// <summary>A row of spectra.parquet: an eigenvalue, or a point ξ of the continuous spectrum, in normalised units.</summary>
public readonly record struct StoredSpectralValue
{
    /// <summary>The point's number, from 0.</summary>
    public int Point { get; internal init; }

    /// <summary>The burst's number within the point, from 0.</summary>
    public long Burst { get; internal init; }

    /// <summary><c>launch</c> for what the modulator meant to send, <c>receiver</c> for what was measured.</summary>
    public string Tap { get; internal init; }

    /// <summary>Whether this is an eigenvalue.</summary>
    public bool IsDiscrete { get; internal init; }

    /// <summary>The eigenvalue's place in the modulator's list; null if it matches none, and for a point ξ.</summary>
    public int? Carrier { get; internal init; }

    /// <summary>The eigenvalue, or ξ.</summary>
    public Complex Lambda { get; internal init; }

    /// <summary>a(ξ), where it is known.</summary>
    public Complex? A { get; internal init; }

    /// <summary>The norming constant or b(ξ), where it is known.</summary>
    public Complex? B { get; internal init; }

    /// <summary>With two polarisations, the y component of b, while <see cref="B"/> is its x component.</summary>
    public Complex? BY { get; internal init; }
}
