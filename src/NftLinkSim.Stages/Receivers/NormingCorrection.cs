using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>
/// The trained correction of norming constants. Noise moves the eigenvalues part of the way along the link, and each move turns and
/// shifts every bₖ over the rest. So the error of ln bₖ is fitted, by least squares, as a constant plus a linear function of the
/// deviations of all eigenvalues.
/// </summary>
internal sealed class NormingCorrection
{
    private readonly IReadOnlyList<Complex> _alphabet;

    // A row for each regressor; two columns, for ln|b| and arg b, for each eigenvalue.
    private readonly Matrix<double> _weights;

    private NormingCorrection(IReadOnlyList<Complex> alphabet, Matrix<double> weights) => (_alphabet, _weights) = (alphabet, weights);

    /// <summary>The fewest bursts with which the fit does more good than harm: twice its unknowns.</summary>
    public static int BurstsNeeded(int eigenvalues) => 2 * (2 * eigenvalues + 1);

    /// <summary>Fits the bursts in which every eigenvalue was sent and found; null if those are too few.</summary>
    public static NormingCorrection? Fit(IReadOnlyList<Complex> alphabet, IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received)
    {
        List<double[]> deviations = [], errors = [];
        foreach ((Burst s, Burst r) in sent.Zip(received))
        {
            Dictionary<int, Complex> launched = Logarithms(s.Spectrum), found = Logarithms(r.Spectrum);
            if (launched.Count == alphabet.Count && found.Count == alphabet.Count)
            {
                deviations.Add(Regressors(alphabet, r.Spectrum!.Lines));
                IEnumerable<Complex> misses = Enumerable.Range(0, alphabet.Count).Select(k => found[k] - launched[k]);
                errors.Add([.. misses.SelectMany(miss => new[] { miss.Real, miss.Imaginary })]);
            }
        }

        if (deviations.Count < BurstsNeeded(alphabet.Count))
        {
            return null;
        }

        // The small ridge keeps a link without noise, whose deviations do not vary, from making the system singular.
        Matrix<double> x = Matrix<double>.Build.DenseOfRowArrays(deviations), y = Matrix<double>.Build.DenseOfRowArrays(errors);
        var normal = (x.TransposeThisAndMultiply(x) + 1e-12 * x.RowCount * Matrix<double>.Build.DenseIdentity(x.ColumnCount)).Cholesky();

        // Phases are known only up to whole turns. The fit starts from their circular mean, and takes each on the branch nearest to it.
        Matrix<double> weights = Matrix<double>.Build.Dense(x.ColumnCount, y.ColumnCount, (row, column) =>
            row == 0 && column % 2 == 1 ? Math.Atan2(y.Column(column).Sum(Math.Sin), y.Column(column).Sum(Math.Cos)) : 0);
        for (int round = 0; round < 4; round++)
        {
            Matrix<double> residuals = (y - x * weights)
                .MapIndexed((_, column, e) => column % 2 == 1 ? Math.IEEERemainder(e, Math.Tau) : e);
            weights += normal.Solve(x.TransposeThisAndMultiply(residuals));
        }

        return new NormingCorrection(alphabet, weights);
    }

    public void Apply(SpectralLine[] lines)
    {
        double[] regressors = Regressors(_alphabet, lines);
        foreach (ref SpectralLine line in lines.AsSpan())
        {
            if (line is { Carrier: int k, NormingConstant: { } b })
            {
                Complex error = 0;
                for (int row = 0; row < regressors.Length; row++)
                {
                    error += regressors[row] * new Complex(_weights.At(row, 2 * k), _weights.At(row, 2 * k + 1));
                }

                line = line with { NormingConstant = b * Complex.Exp(-error) };
            }
        }
    }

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

    private static Dictionary<int, Complex> Logarithms(BurstSpectrum? spectrum) => (spectrum?.Lines ?? [])
        .Where(line => line is { Carrier: not null, NormingConstant.Magnitude: > 0 })
        .ToDictionary(line => line.Carrier.GetValueOrDefault(), line => Complex.Log(line.NormingConstant.GetValueOrDefault()));
}
