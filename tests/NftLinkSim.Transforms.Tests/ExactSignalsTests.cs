namespace NftLinkSim.Transforms.Tests;

public class ExactSignalsTests
{
    [Test]
    public void The_sech_pulse_has_its_stated_spectrum()
    {
        (var sech, var grid) = (new ExactSignals.Sech(2.3, Shift: 0.4), new TimeGrid(-25, 25, 8192));
        DiscreteSpectrum found = new ForwardNft(grid).Discrete(sech.Samples(grid));
        Assert.That(Numbers.Error([.. found.Eigenvalues], sech.Eigenvalues), Is.LessThan(1e-6));
        Assert.That(Numbers.Error([.. found.NormingConstants], sech.NormingConstants), Is.LessThan(1e-6));
        (Complex a, _, Complex b) = new DiscreteTimeScattering(grid, sech.Samples(grid)).At(0.7);
        Assert.That(Numbers.Error([a, b], [sech.A(0.7), sech.B(0.7)]), Is.LessThan(1e-3));
    }
}
