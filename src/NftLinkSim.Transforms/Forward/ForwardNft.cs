using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// The forward NFT of φ′ = [[−iλ, q], [−κ·conj q, iλ]]φ, φ → (e^(−iλt), 0) on the left, with a = lim e^(iλt)φ₁ and
/// b = lim e^(−iλt)φ₂ on the right. Any number of threads may share a plan.
/// </summary>
/// <param name="grid">Where the samples lie.</param>
public sealed class ForwardNft(TimeGrid grid)
{
    /// <summary>Where the samples lie.</summary>
    public TimeGrid Grid { get; } = grid ?? throw new ArgumentNullException(nameof(grid));

    /// <summary>What the signal is between its samples.</summary>
    public ForwardScheme Scheme { get; init; }

    /// <summary>The sign of the nonlinearity.</summary>
    public Medium Medium { get; init; }

    /// <summary>Finds a, b and b/a at M points within the grid's band |ξ| ≤ π/(2·step), in O(D log²D + M log M).</summary>
    public ContinuousSpectrum Continuous(ReadOnlySpan<Complex> samples, XiGrid xi)
    {
        SignalChecks.WithinBand(xi, Grid);
        using var scratch = Scratch.Open();
        var signal = new Discretization(scratch, Grid, samples, Scheme, Medium.Kappa());
        return ContinuousSolver.Solve(scratch, Grid, signal, xi, Medium.Kappa(), signal.Inspect(Grid));
    }

    /// <summary>Finds all K eigenvalues with their norming constants and residues, in O(D log²D + KD).</summary>
    /// <param name="samples">q on the grid.</param>
    /// <param name="guesses">Where to look first. They only save time: eigenvalues that they miss are found too.</param>
    public DiscreteSpectrum Discrete(ReadOnlySpan<Complex> samples, ReadOnlySpan<Complex> guesses = default)
    {
        Guard.Finite(guesses);
        using var scratch = Scratch.Open();
        var signal = new Discretization(scratch, Grid, samples, Scheme, Medium.Kappa());
        return Medium == Medium.Focusing
            ? EigenvalueSolver.Solve(scratch, Grid, signal, guesses, signal.Inspect(Grid))
            : new() { Energy = signal.Energy, RadiationEnergy = signal.Energy, IsComplete = true, Warnings = signal.Inspect(Grid) };
    }
}
