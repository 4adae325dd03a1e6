using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The checks that every modulator with an <c>eigenvalues</c> key makes.</summary>
internal static class EigenvalueAlphabet
{
    private const int MaxEigenvalues = 1024;

    public static IEnumerable<OptionProblem> Validate(IReadOnlyList<Complex> eigenvalues)
    {
        if (eigenvalues.Count is 0 or > MaxEigenvalues)
        {
            yield return new("eigenvalues", $"There are {eigenvalues.Count} eigenvalues.", $"List 1 to {MaxEigenvalues}, such as [0.3i, 0.6i].");
            yield break;
        }

        var seen = new HashSet<Complex>();
        for (int k = 0; k < eigenvalues.Count; k++)
        {
            if (!(eigenvalues[k].Imaginary > 0))
            {
                yield return new($"eigenvalues.{k}", "The eigenvalue is not in the upper half-plane.", "Give it a positive imaginary part, as in 0.5i.");
            }
            else if (!seen.Add(eigenvalues[k]))
            {
                yield return new($"eigenvalues.{k}", "The eigenvalue is repeated.", "List each eigenvalue once.");
            }
        }
    }

    /// <summary>Refuses a link with normal dispersion, on which there are no solitons.</summary>
    public static void RequireFocusing(Link link, Normalization normalization)
    {
        if (!normalization.IsFocusing)
        {
            throw new OptionException(
                link.Sections.FirstOrDefault(section => section.Beta2.SecondsSquaredPerMeter > 0)?.DispersionKey ?? "type",
                "Solitons need anomalous dispersion, and this fibre has β₂ > 0.",
                "Make beta2 negative (-21.7 ps^2/km) or dispersion positive (17 ps/nm/km).");
        }
    }
}
