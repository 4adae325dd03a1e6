using CsCheck;
using MathNet.Numerics.IntegralTransforms;

namespace NftLinkSim.Transforms.Tests;

public class FftTests
{
    private static IEnumerable<int> Lengths =>
        [.. Enumerable.Range(7, 11).Select(m => 1 << m), .. Enumerable.Range(3, 15).Select(m => 64 * m), 1, 2, 1000, 4097, 12288, 20480];

    [TestCaseSource(nameof(Lengths))]
    public void A_plan_agrees_with_MathNet(int length) => Compare(length, seed: length);

    [Test]
    public void Every_short_length_agrees_with_MathNet() => Enumerable.Range(1, 130).ToList().ForEach(length => Compare(length, seed: 1));

    [Test]
    public void Any_length_agrees_with_MathNet() =>
        Gen.Select(Gen.Int[1, 3000], Gen.Int).Sample(Compare, seed: "0000000000001", iter: 40, threads: 1);

    [Test]
    public void The_lengths_cover_every_kind_of_plan() =>
        Assert.That(
            Lengths.Select(length => Fft.For(length).GetType()).Distinct(),
            Is.EquivalentTo(typeof(Fft).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Fft)))));

    /// <summary>Forward, the round trip and Filter.</summary>
    private static void Compare(int length, int seed)
    {
        using var scratch = Scratch.Open();
        Complex[] signal = Numbers.Random(length, seed), response = Numbers.Random(length, seed ^ 1), expected = [.. signal];
        Fourier.Forward(expected, FourierOptions.NoScaling);
        Fft plan = Fft.For(length);
        Split x = scratch.Copy(signal), other = scratch.Take(length);
        plan.Forward(x);
        plan.ToNaturalOrder(x, other);
        Assert.That(Numbers.Error(other.ToArray(), expected), Is.LessThan(1e-11), $"forward, N = {length}");

        plan.Inverse(x);
        Assert.That(Numbers.Error(x.ToArray(), [.. signal.Select(value => value * length)]), Is.LessThan(1e-14), $"back, N = {length}");

        x.Fill(signal);
        plan.FromNaturalOrder(scratch.Copy(response), other);
        plan.Filter(x, other);
        expected = [.. expected.Zip(response, Complex.Multiply)];
        Fourier.Inverse(expected, FourierOptions.NoScaling);
        Assert.That(Numbers.Error(x.ToArray(), expected), Is.LessThan(1e-11), $"filter, N = {length}");
    }
}
