namespace NftLinkSim.Transforms.Tests;

public class KickTests
{
    [Test]
    public void A_kick_is_the_tangent_of_the_area([Values(1, -1)] int kappa, [Values(1e-9, 0.07, 1.05)] double size)
    {
        using var scratch = Scratch.Open();
        const double Step = 0.25;
        Func<double, double> tangent = kappa > 0 ? Math.Tan : Math.Tanh;
        for (int count = 1; count <= 40; count++)
        {
            Complex[] samples = [.. Numbers.Random(count, seed: count, size / Step), 0];
            Complex[] kicks = [.. samples.Select(q => Complex.FromPolarCoordinates(tangent(Step * q.Magnitude), q.Phase))];
            Split values = scratch.Copy(samples);
            Kick.FromSamples(values, Step, kappa);
            Assert.That(Numbers.Error(values.ToArray(), kicks), Is.LessThan(1e-13));
            Kick.ToSamples(values, Step, kappa);
            Assert.That(Numbers.Error(values.ToArray(), samples), Is.LessThan(1e-13));
        }
    }
}
