namespace NftLinkSim.Transforms.Tests;

public class BlaschkeProductTests
{
    [Test]
    public void The_interpolated_product_is_the_plain_one([Values(64, 512, 8192)] int length, [Values(0, 1, 7, 300)] int count)
    {
        using var scratch = Scratch.Open();
        const double Step = 0.01;
        Complex[] eigenvalues = [.. Numbers.Random(count, seed: length).Select(x => new Complex(150 * x.Real, Math.Exp(3 * x.Imaginary)))];
        Complex[] roots = [.. eigenvalues.Select(lambda => Complex.Exp(new Complex(0, 2 * Step) * lambda))];
        Complex[] expected = [.. Enumerable.Range(0, length).Select(n => Complex.FromPolarCoordinates(1, -Math.Tau * n / length))
            .Select(w => roots.Aggregate(Complex.One, (p, r) => p * r.Magnitude / r * (r - w) / (1 - Complex.Conjugate(r) * w)))];
        Split values = scratch.Take(length);
        new BlaschkeProduct(length).Evaluate(eigenvalues, Step, values);
        Assert.That(Numbers.Error(values.ToArray(), expected), Is.LessThan(1e-11));
    }
}
