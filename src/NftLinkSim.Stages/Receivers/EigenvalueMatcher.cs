using System.Numerics;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Matches found eigenvalues to a modulator's, one to one, with the least sum of squared distances. One may stay unmatched at the cost of
/// its distance to the real axis, out of which noise lifts new ones, or of the alphabet's widest spacing if that is less.
/// </summary>
internal sealed class EigenvalueMatcher(IReadOnlyList<Complex> alphabet)
{
    private readonly double _reach = Reach([.. alphabet]);

    /// <summary>For each found eigenvalue, its place in the alphabet, if it has one.</summary>
    public int?[] Match(IReadOnlyList<Complex> found)
    {
        int[] columns = Hungarian.Solve(found.Count, alphabet.Count + found.Count, (row, column) =>
        {
            Complex gap = column < alphabet.Count ? found[row] - alphabet[column] : Math.Min(found[row].Imaginary, _reach);
            return gap.Norm();
        });
        return Array.ConvertAll(columns, column => column < alphabet.Count ? column : (int?)null);
    }

    private static double Reach(Complex[] alphabet) =>
        alphabet.Select((lambda, k) => Math.Min(lambda.Imaginary, RootEstimate.Gap(alphabet, k))).DefaultIfEmpty().Max();
}
