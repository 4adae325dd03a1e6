using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>The reflectionless a(λ) = ∏(λ − λₖ)/(λ − conj λₖ).</summary>
internal static class Solitons
{
    /// <summary>ln a'(λₖ). A logarithm, because the product underflows for many eigenvalues.</summary>
    public static Complex LogSlope(ReadOnlySpan<Complex> eigenvalues, int k)
    {
        Complex sum = 0;
        for (int i = 0; i < eigenvalues.Length; i++)
        {
            sum += Complex.Log((i == k ? 1 : eigenvalues[k] - eigenvalues[i]) / (eigenvalues[k] - Complex.Conjugate(eigenvalues[i])));
        }

        return sum;
    }
}
