using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// The inverse NFT for two polarisations: solitons with vector norming constants or residues, radiation, or both, in the conventions of
/// <see cref="VectorForwardNft"/>. Any number of threads may share a plan.
/// </summary>
/// <param name="grid">Where the samples lie.</param>
public sealed class VectorInverseNft(TimeGrid grid)
{
    /// <summary>Where the samples lie.</summary>
    public TimeGrid Grid { get; } = grid ?? throw new ArgumentNullException(nameof(grid));

    /// <summary>The sign of the nonlinearity.</summary>
    public Medium Medium { get; init; }

    /// <summary>Writes the samples of the signal with this spectrum, and says how well the grid holds it.</summary>
    /// <exception cref="ArgumentException">No signal has this spectrum.</exception>
    public InverseReport Synthesize(DiscretePart discrete, ContinuousPart continuous, Span<Complex> x, Span<Complex> y) =>
        throw new NotImplementedException();
}
