using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>The checks that every modulator with an <c>eigenvalues</c> key makes.</summary>
internal static class EigenvalueAlphabet
{
    public static IEnumerable<OptionProblem> Validate(IReadOnlyList<Complex> eigenvalues, int most = 1024)
    {
        if (eigenvalues.Count == 0 || eigenvalues.Count > most)
        {
            yield return new("eigenvalues", $"There are {eigenvalues.Count} eigenvalues.", $"List 1 to {most}, such as [0.3i, 0.6i].");
            yield break;
        }

        var seen = new HashSet<Complex>();
        for (int k = 0; k < eigenvalues.Count; k++)
        {
            if (!(eigenvalues[k].Imaginary > 0))
            {
                yield return new(
                    $"eigenvalues.{k}", "The eigenvalue is not in the upper half-plane.", "Give it a positive imaginary part, as in 0.5i.");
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

    /// <summary>Refuses eigenvalues that are too fast or too high for the samples: |λ|h must stay below 1.</summary>
    public static void RequireBandwidth(IReadOnlyList<Complex> eigenvalues, TimeGrid grid, string samplesKey)
    {
        Complex largest = eigenvalues.MaxBy(Complex.Abs);
        if (largest.Magnitude * grid.Step >= 1)
        {
            throw new OptionException(samplesKey, $"The samples are too far apart for the eigenvalue {Text.Of(largest)}.",
                SignalChecks.TakeMore(grid, 4 * largest.Magnitude * grid.Step));
        }
    }

    /// <summary>Refuses a grid on which the inverse NFT does not give the eigenvalues asked for.</summary>
    public static void RequireFit(IReadOnlyList<NftWarning> warnings)
    {
        if (warnings is [var warning, ..])
        {
            string key = warning.Kind switch
            {
                NftWarningKind.WindowTooShort => "/signal.window",
                NftWarningKind.TooFewSamples => "/signal.samples",
                _ => "eigenvalues",
            };
            int end = warning.Message.IndexOf(". ", StringComparison.Ordinal) + 1;
            throw new OptionException(key, warning.Message[..end], warning.Message[end..].TrimStart());
        }
    }
}
