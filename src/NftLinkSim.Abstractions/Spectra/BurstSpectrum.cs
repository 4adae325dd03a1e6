using System.Numerics;

namespace NftLinkSim.Abstractions;

/// <summary>
/// The nonlinear spectrum of a burst, in normalised units and the burst's own time. A received one has the fibre's rotation undone,
/// so that it compares directly with the one sent.
/// </summary>
public sealed record BurstSpectrum
{
    /// <summary>The discrete spectrum.</summary>
    public IReadOnlyList<SpectralLine> Lines { get; init; } = [];

    /// <summary>The points ξ of the continuous spectrum.</summary>
    public IReadOnlyList<double> Xi { get; init; } = [];

    /// <summary>a(ξ); empty in a sent spectrum whose modulator does not compute it.</summary>
    public IReadOnlyList<Complex> A { get; init; } = [];

    /// <summary>b(ξ).</summary>
    public IReadOnlyList<Complex> B { get; init; } = [];

    /// <summary>With two polarisations b(ξ) is a vector. This is its y component, and <see cref="B"/> its x.</summary>
    public IReadOnlyList<Complex> BY { get; init; } = [];
}
