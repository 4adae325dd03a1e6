using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>The solitons that an inverse transform is to make; <c>default</c> for none.</summary>
public readonly ref struct DiscretePart
{
    private DiscretePart(
        ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> constants, bool areResidues, ReadOnlySpan<Complex> constantsY = default)
    {
        Guard.Length(constants.Length, eigenvalues.Length, nameof(constants));
        Guard.Finite(constants);
        Guard.Finite(constantsY);
        for (int k = 0; k < constants.Length; k++)
        {
            if (constants[k] == 0 && (constantsY.IsEmpty || constantsY[k] == 0))
            {
                throw new ArgumentException(
                    $"The constant of the eigenvalue {Text.Of(eigenvalues[k])} is 0, which puts its soliton at t = −∞. "
                    + "Give it another value.",
                    nameof(constants));
            }
        }

        Eigenvalues = eigenvalues;
        Constants = constants;
        ConstantsY = constantsY;
        AreResidues = areResidues;
    }

    internal ReadOnlySpan<Complex> Eigenvalues { get; }

    internal ReadOnlySpan<Complex> Constants { get; }

    /// <summary>Empty for one polarisation.</summary>
    internal ReadOnlySpan<Complex> ConstantsY { get; }

    internal bool AreResidues { get; }

    /// <summary>Eigenvalues λₖ with their norming constants bₖ = b(λₖ).</summary>
    public static DiscretePart FromNormingConstants(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> constants) =>
        new(eigenvalues, constants, areResidues: false);

    /// <summary>Eigenvalues λₖ with their residues bₖ/a′(λₖ), where a is that of the whole signal, radiation included.</summary>
    public static DiscretePart FromResidues(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> residues) =>
        new(eigenvalues, residues, areResidues: true);

    /// <summary>For two polarisations: eigenvalues with the x and y components of their norming constants.</summary>
    public static DiscretePart FromNormingConstants(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> x, ReadOnlySpan<Complex> y)
    {
        Guard.Length(y.Length, eigenvalues.Length, nameof(y));
        return new(eigenvalues, x, areResidues: false, y);
    }

    /// <summary>For two polarisations: eigenvalues with the x and y components of their residues.</summary>
    public static DiscretePart FromResidues(ReadOnlySpan<Complex> eigenvalues, ReadOnlySpan<Complex> x, ReadOnlySpan<Complex> y)
    {
        Guard.Length(y.Length, eigenvalues.Length, nameof(y));
        return new(eigenvalues, x, areResidues: true, y);
    }
}
