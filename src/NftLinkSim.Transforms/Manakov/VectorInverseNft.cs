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

    /// <summary>Radiation that is well oversampled takes half the work if its estimated error then stays below this.</summary>
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>Writes the samples of the signal with this spectrum, and says how well the grid holds it.</summary>
    /// <exception cref="ArgumentException">No signal has this spectrum, or a part of it has only one polarisation.</exception>
    public InverseReport Synthesize(DiscretePart discrete, ContinuousPart continuous, Span<Complex> x, Span<Complex> y)
    {
        Guard.Length(x.Length, Grid.Count, nameof(x));
        Guard.Length(y.Length, Grid.Count, nameof(y));
        bool solitonsLackY = discrete.ConstantsY.Length != discrete.Constants.Length;
        if (solitonsLackY || continuous.ValuesY.Length != continuous.Values.Length)
        {
            throw new ArgumentException(
                $"The {(solitonsLackY ? "discrete" : "continuous")} spectrum has no y component. "
                + $"Give one, which may be 0, or use {nameof(InverseNft)}.",
                solitonsLackY ? nameof(discrete) : nameof(continuous));
        }

        var plan = new InverseNft(Grid) { Medium = Medium, Method = SolitonMethod.Darboux, Tolerance = Tolerance };
        return plan.Synthesize(discrete, continuous, x, y);
    }
}
