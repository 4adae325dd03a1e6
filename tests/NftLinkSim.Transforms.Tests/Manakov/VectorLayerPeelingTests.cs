using System.Numerics;
using CsCheck;

namespace NftLinkSim.Transforms.Tests;

public class VectorLayerPeelingTests
{
    [Test]
    public void Peeling_undoes_the_plain_product([Values(1, 2, 64, 65, 129, 300, 512)] int count, [Values(1, -1)] int kappa)
    {
        Complex[] x = Numbers.Random(count, count, 0.4 / Math.Sqrt(count)), y = Numbers.Random(count, 7, 0.4 / Math.Sqrt(count));
        Complex[][] column = [new Complex[count], new Complex[count], new Complex[count]];
        column[0][0] = 1;
        for (int n = 0; n < count; n++)
        {
            column = Multiply(Cell(x[n], y[n], kappa), [column[0], [0, .. column[1][..^1]], [0, .. column[2][..^1]]]);
        }

        Assert.That(Numbers.Error(Peel(column, kappa, count), [.. x, .. y]), Is.LessThan(1e-12));
    }

    [Test]
    public void Any_number_of_last_samples_is_that_of_slow_peeling([Values(1, -1)] int kappa) =>
        Gen.Select(Gen.Int[1, 400], Gen.Int[0, 50]).Sample((wanted, more) =>
        {
            int count = wanted + more;
            Complex[][] start = [.. Enumerable.Range(0, 3).Select(row => Numbers.Random(count, count + row, 0.1 / Math.Sqrt(count)))];
            start[0][0] = new Complex(0.6, 0.8);
            (Complex[] x, Complex[] y, Complex[][] column) = (new Complex[wanted], new Complex[wanted], start);
            for (int n = wanted - 1; n >= 0; n--)
            {
                x[n] = -kappa * Complex.Conjugate(column[1][0] / column[0][0]);
                y[n] = -kappa * Complex.Conjugate(column[2][0] / column[0][0]);
                column = Multiply(Cell(-x[n], -y[n], kappa), column);
                column = [column[0][..^1], column[1][1..], column[2][1..]];
            }

            Assert.That(Numbers.Error(Peel(start, kappa, wanted), [.. x, .. y]), Is.LessThan(1e-12));
        }, seed: "0000000000001", iter: 10, threads: 1);

    private static Complex[] Peel(Complex[][] column, double kappa, int wanted)
    {
        using var scratch = Scratch.Open();
        Split x = scratch.Take(wanted), y = scratch.Take(wanted);
        VectorLayerPeeling.Peel(new(scratch.Copy(column[0]), scratch.Copy(column[1]), scratch.Copy(column[2])), kappa, x, y);
        return [.. x.ToArray(), .. y.ToArray()];
    }

    private static Complex[][] Cell(Complex x, Complex y, double kappa)
    {
        double c = 1 / Math.Sqrt(1 + kappa * Numbers.Energy([x, y])), g = kappa * c * c / (1 + c);
        (Complex u, Complex v) = (Complex.Conjugate(x), Complex.Conjugate(y));
        return [[c, c * x, c * y], [-kappa * c * u, 1 - g * u * x, -g * u * y], [-kappa * c * v, -g * v * x, 1 - g * v * y]];
    }

    private static Complex[][] Multiply(Complex[][] matrix, Complex[][] column) =>
        [.. matrix.Select(row => column[0].Select((a, n) => row[0] * a + row[1] * column[1][n] + row[2] * column[2][n]).ToArray())];
}
