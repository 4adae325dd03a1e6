using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;

namespace NftLinkSim.Tests.Stages;

/// <summary>The sum and the fit by FFT, against the plain matrix of carriers.</summary>
internal sealed class CarrierSumTests
{
    [Test]
    public void The_sum_is_that_of_the_carriers([Values(1, 7, 4096)] int carriers)
    {
        (var sum, Complex[] symbols) = (new CarrierSum(carriers, Sinc, 1, 4), Noise(carriers));
        using var scratch = Scratch.Open();
        Split table = scratch.Take(sum.TableLength);
        sum.Tabulate(symbols, table);
        double[] weights = new double[CarrierSum.Taps];

        foreach (double x in Enumerable.Range(0, 24).Select(n => -4 + n * (carriers + 7) / 23.0))
        {
            Complex plain = symbols.Select((symbol, k) => symbol * Sinc(x - k)).Aggregate(Complex.Add);
            Assert.That((CarrierSum.Read(table, sum.Locate(x, weights), weights) - plain).Magnitude, Is.LessThan(3e-6));
        }
    }

    [Test]
    public void The_fit_is_the_least_squares_solution([Values(1, 9, 140)] int carriers)
    {
        double[] places = [.. Enumerable.Range(0, (int)((carriers - 0.5) / 0.43) + 1).Select(n => 0.43 * n - 0.25)];
        Complex[] values = Noise(places.Length), symbols = new Complex[carriers];
        Matrix<Complex> shapes = Matrix<Complex>.Build.Dense(places.Length, carriers, (n, k) => Sinc(places[n] - k));
        Complex[] plain = shapes.QR().Solve(MathNet.Numerics.LinearAlgebra.Vector<Complex>.Build.Dense(values)).ToArray();

        new CarrierFit(new CarrierSum(carriers, Sinc, 1, 4), [.. places.Index()]).Solve(values, symbols);

        Assert.That(symbols.Zip(plain, Complex.Subtract).Max(Complex.Abs), Is.LessThan(1e-5));
    }

    private static double Sinc(double x) => x == 0 ? 1 : Math.Sin(Math.PI * x) / (Math.PI * x);

    private static Complex[] Noise(int count)
    {
        var random = new Random(count);
        return [.. Enumerable.Range(0, count).Select(_ => new Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5))];
    }
}
