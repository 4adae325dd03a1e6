namespace NftLinkSim.Transforms.Tests;

public class SpectralFactorTests
{
    [Test]
    public void The_complement_of_b_makes_a_unitary_pair([Values(5, 64, 300)] int count)
    {
        Complex[] b = Numbers.Random(count, seed: count, size: 0.2 / Math.Sqrt(count)), u = Factor(b, 1, -1);
        IEnumerable<double> sums = Enumerable.Range(0, 500).Select(n => Complex.FromPolarCoordinates(1, n))
            .Select(w => Numbers.Energy([SlowScattering.At(u, w), SlowScattering.At(b, w)]));
        Assert.That(sums, Is.All.EqualTo(1).Within(1e-12));
    }

    [Test]
    public void Roots_inside_the_circle_are_reflected_out_of_it()
    {
        // (w − r)(1 − sw) has the magnitude of (1 − conj(r)·w)(1 − sw), which is of minimum phase.
        Complex r = new(0.3, 0.6), s = new(-0.5, 0.2), mirror = Complex.Conjugate(r);
        Assert.That(Numbers.Error(Factor([-r, 1 + r * s, -s], 0, 4), [2, -2 * (mirror + s), 2 * mirror * s]), Is.LessThan(1e-13));
    }

    private static Complex[] Factor(Complex[] p, double offset, double gain)
    {
        using var scratch = Scratch.Open();
        Split factor = scratch.Take(p.Length);
        SpectralFactor.Find(scratch.Copy(p), offset, gain, oversampling: 32, factor);
        return factor.ToArray();
    }
}
