using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>
/// The trained correction of norming constants. Noise moves the eigenvalues part of the way along the link, and each move rotates and
/// scales every bₖ over the rest. So the error of ln bₖ is fitted, by least squares, as a constant plus a linear function of the
/// deviations of all eigenvalues. A fit cannot unwrap large phase errors, so it is tried from either reference and from halfway between
/// them. Leave-one-out cross-validation then chooses among those fits and the two references without a fit. With two polarisations,
/// each component of bₖ has a fit of its own.
/// </summary>
internal sealed class NormingCorrection
{
    // A fit from another reference is taken only if it is clearly better than that from the reference in use.
    private const double Handicap = 1.1;

    private readonly IReadOnlyList<Complex> _alphabet;

    // What is added to ln b before the fit applies.
    private readonly Func<SpectralLine, Complex> _shift;

    // A row for each regressor; two columns, for ln|b| and arg b, for each eigenvalue on x, and then the same on y.
    private readonly Matrix<double> _weights;

    private NormingCorrection(IReadOnlyList<Complex> alphabet, Func<SpectralLine, Complex> shift, Matrix<double> weights) =>
        (_alphabet, _shift, _weights) = (alphabet, shift, weights);

    /// <summary>The fewest bursts with which the fit does more good than harm: twice its unknowns.</summary>
    public static int BurstsNeeded(int eigenvalues) => 2 * (2 * eigenvalues + 1);

    /// <summary>Fits the bursts in which every eigenvalue was sent and found; null if those are too few.</summary>
    public static NormingCorrection? Fit(
        IReadOnlyList<Complex> alphabet,
        int polarizations,
        Func<SpectralLine, Complex> toOtherReference,
        IReadOnlyList<Burst> sent,
        IReadOnlyList<SpectralLine[]> received)
    {
        List<double[]> deviations = [], errors = [], shifts = [];
        double[] Row(Func<int, int, Complex> value) =>
        [
            .. Enumerable.Range(0, polarizations * alphabet.Count).Select(n => value(n % alphabet.Count, n / alphabet.Count))
                .SelectMany(number => new[] { number.Real, number.Imaginary }),
        ];
        Dictionary<int, SpectralLine> ByCarrier(IEnumerable<SpectralLine> lines) => lines
            .Where(line => line.Carrier is not null && Enumerable.Range(0, polarizations).All(p => line.Component(p)?.Magnitude > 0))
            .ToDictionary(line => line.Carrier.GetValueOrDefault());
        foreach ((Burst burst, SpectralLine[] lines) in sent.Zip(received))
        {
            Dictionary<int, SpectralLine> launched = ByCarrier(burst.Spectrum?.Lines ?? []), found = ByCarrier(lines);
            if (launched.Count == alphabet.Count && found.Count == alphabet.Count)
            {
                deviations.Add(Regressors(alphabet, lines));
                errors.Add(Row((k, p) => Complex.Log(found[k].Component(p)!.Value) - Complex.Log(launched[k].Component(p)!.Value)));
                shifts.Add(Row((k, _) => toOtherReference(found[k])));
            }
        }

        if (deviations.Count < BurstsNeeded(alphabet.Count))
        {
            return null;
        }

        Matrix<double> x = Matrix<double>.Build.DenseOfRowArrays(deviations), y = Matrix<double>.Build.DenseOfRowArrays(errors);
        Matrix<double> shift = Matrix<double>.Build.DenseOfRowArrays(shifts);
        Matrix<double> zero = Matrix<double>.Build.Dense(x.ColumnCount, y.ColumnCount);
        List<(double Share, Matrix<double> Weights, double Error)> candidates = [];
        foreach (double share in (ReadOnlySpan<double>)[0, 0.5, 1])
        {
            (Matrix<double> weights, double error) = LeastSquares(x, y + share * shift);
            candidates.Add((share, weights, share == 0 ? error : Handicap * error));
        }

        candidates.Add((0, zero, Math.Pow(Wrap(y).FrobeniusNorm(), 2)));
        candidates.Add((1, zero, Math.Pow(Wrap(y + shift).FrobeniusNorm(), 2)));
        var best = candidates.MinBy(candidate => candidate.Error);
        return new NormingCorrection(alphabet, line => best.Share * toOtherReference(line), best.Weights);
    }

    public SpectralLine[] Apply(IReadOnlyList<SpectralLine> lines)
    {
        double[] regressors = Regressors(_alphabet, lines);
        Complex Error(int k)
        {
            Complex error = 0;
            for (int row = 0; row < regressors.Length; row++)
            {
                error += regressors[row] * new Complex(_weights.At(row, 2 * k), _weights.At(row, 2 * k + 1));
            }

            return error;
        }

        Complex Factor(SpectralLine line, int place) => 2 * place < _weights.ColumnCount ? Complex.Exp(_shift(line) - Error(place)) : 1;
        return [.. lines.Select(line => line.Carrier is int k ? line.Times(Factor(line, k), Factor(line, _alphabet.Count + k)) : line)];
    }

    /// <summary>The weights, and the sum of the squared errors with which each burst is predicted from the others.</summary>
    private static (Matrix<double> Weights, double Error) LeastSquares(Matrix<double> x, Matrix<double> y)
    {
        // The small ridge keeps a link without noise, whose deviations do not vary, from making the system singular.
        var normal = (x.TransposeThisAndMultiply(x) + 1e-12 * x.RowCount * Matrix<double>.Build.DenseIdentity(x.ColumnCount)).Cholesky();

        // Phases are known only up to multiples of 2π. The fit starts from their circular mean, and takes each on the nearest branch.
        Matrix<double> weights = Matrix<double>.Build.Dense(x.ColumnCount, y.ColumnCount, (row, column) =>
            row == 0 && column % 2 == 1 ? Math.Atan2(y.Column(column).Sum(Math.Sin), y.Column(column).Sum(Math.Cos)) : 0);
        for (int round = 0; round < 4; round++)
        {
            weights += normal.Solve(x.TransposeThisAndMultiply(Wrap(y - x * weights)));
        }

        double[] leverages = [.. normal.Solve(x.Transpose()).PointwiseMultiply(x.Transpose()).ColumnSums()];
        return (weights, Math.Pow(Wrap(y - x * weights).MapIndexed((row, _, e) => e / (1 - leverages[row])).FrobeniusNorm(), 2));
    }

    private static Matrix<double> Wrap(Matrix<double> errors) =>
        errors.MapIndexed((_, column, e) => column % 2 == 1 ? Math.IEEERemainder(e, Math.Tau) : e);

    /// <summary>1, then the real and imaginary deviation of each eigenvalue; 0 for one that was lost.</summary>
    private static double[] Regressors(IReadOnlyList<Complex> alphabet, IEnumerable<SpectralLine> lines)
    {
        double[] regressors = new double[2 * alphabet.Count + 1];
        regressors[0] = 1;
        foreach (SpectralLine line in lines)
        {
            if (line.Carrier is int k)
            {
                (regressors[2 * k + 1], regressors[2 * k + 2]) =
                    (line.Eigenvalue.Real - alphabet[k].Real, line.Eigenvalue.Imaginary - alphabet[k].Imaginary);
            }
        }

        return regressors;
    }
}
