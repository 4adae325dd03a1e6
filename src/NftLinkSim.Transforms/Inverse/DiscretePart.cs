using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>The solitons that an inverse transform is to make; <c>default</c> for none.</summary>
public readonly ref struct DiscretePart
{
    private DiscretePart(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> constants, bool areResidues)
    {
        Guard.Length(constants.Length, eigenvalues.Length, nameof(constants));
        Guard.Finite(constants);
        if (constants.IndexOf(Complex.Zero) is >= 0 and int k)
        {
            throw new ArgumentException(
                $"The constant of the eigenvalue {Text.Of(eigenvalues[k])} is 0, which puts its soliton at t = −∞. Give it another value.",
                nameof(constants));
        }

        Eigenvalues = eigenvalues;
        Constants = constants;
        AreResidues = areResidues;
    }

    internal ReadOnlySpan<Complex> Eigenvalues { get; }

    internal ReadOnlySpan<Complex> Constants { get; }

    internal bool AreResidues { get; }

    /// <summary>Eigenvalues λₖ with their norming constants bₖ = b(λₖ).</summary>
    public static DiscretePart FromNormingConstants(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> constants) =>
        new(eigenvalues, constants, areResidues: false);

    /// <summary>Eigenvalues λₖ with their residues bₖ/a′(λₖ), where a is that of the whole signal, radiation included.</summary>
    public static DiscretePart FromResidues(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> residues) =>
        new(eigenvalues, residues, areResidues: true);
}
