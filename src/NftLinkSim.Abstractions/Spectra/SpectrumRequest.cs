using System.Numerics;

namespace NftLinkSim.Abstractions;

/// <summary>The parts of the nonlinear spectrum that a modulator needs measured to get its symbols back.</summary>
public sealed record SpectrumRequest
{
    /// <summary>The eigenvalues that a burst may hold. The receiver matches those that it finds to them, one to one.</summary>
    public IReadOnlyList<Complex> Eigenvalues { get; init; } = [];

    /// <summary>Whether the norming constants carry data.</summary>
    public bool NeedsNormingConstants { get; init; }

    /// <summary>Whether the continuous spectrum carries its data on b/a, and not on b. The report then draws that.</summary>
    public bool UsesReflection { get; init; }

    /// <summary>Evenly spaced, rising points ξ at which a and b are wanted; empty for none.</summary>
    public IReadOnlyList<double> Xi { get; init; } = [];
}
