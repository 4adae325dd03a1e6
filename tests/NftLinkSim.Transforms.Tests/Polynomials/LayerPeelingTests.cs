using CsCheck;

namespace NftLinkSim.Transforms.Tests;

public class LayerPeelingTests
{
    [Test]
    public void Peeling_undoes_the_plain_product([Values(1, 2, 63, 64, 65, 128, 129, 1000, 1024)] int count, [Values(1, -1)] int kappa) =>
        Compare(count, count, kappa);

    [Test]
    public void Any_number_of_last_samples_is_recovered([Values(1, -1)] int kappa) =>
        Gen.Select(Gen.Int[1, 500], Gen.Int[0, 100])
            .Sample((wanted, more) => Compare(wanted + more, wanted, kappa), seed: "0000000000001", iter: 40, threads: 1);

    private static void Compare(int count, int wanted, double kappa)
    {
        using var scratch = Scratch.Open();
        Complex[] kicks = Numbers.Random(count, seed: count, size: 0.5 / Math.Sqrt(count));
        (Complex[] a, Complex[] b) = SlowScattering.Build(kicks, kappa);
        Split found = scratch.Take(wanted);
        LayerPeeling.Peel(scratch.Copy(a), scratch.Copy(b), kappa, found);
        Assert.That(Numbers.Error(found.ToArray(), kicks[^wanted..]), Is.LessThan(1e-12));
    }
}
