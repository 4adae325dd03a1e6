using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Stages;

internal sealed class QuantizerTests
{
    private const int Count = 1 << 16;

    [Test]
    public void A_signal_that_fills_the_range_evenly_gains_6_02_db_a_bit([Values(1, 4, 8, 16)] int bits)
    {
        var random = new RandomSource(1);
        Complex[] input =
            [.. Enumerable.Range(0, Count).Select(_ => new Complex(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1))];
        var output = Bench.Send($"{{type: quantizer, bits: {bits}, clipping: 1, signal_power: 2 W}}", input, 1e-12);

        // The square of a uniform number spreads by √0.8 of its mean, so the ratio has a standard error of about 0.015 dB.
        Assert.That(-20 * Math.Log10(Bench.Error(output.Samples, input)), Is.EqualTo(6.0206 * bits).Within(0.06));
    }

    [Test]
    public void Each_quadrature_goes_to_the_nearest_level_in_whole_vectors_and_in_the_rest()
    {
        Complex[] input = [new(0.1, -0.1), new(0.49, 0.51), new(-0.51, -0.49), new(7, -7), new(-1, 1)];
        Complex[] levels = [new(0.25, -0.25), new(0.25, 0.75), new(-0.75, -0.25), new(0.75, -0.75), new(-0.75, 0.75)];
        var output = Bench.Send("{type: quantizer, bits: 2, clipping: 1, signal_power: 2 W}", [.. input, .. input, .. input], 1e-12);

        Assert.That(output.Samples, Is.EqualTo(levels.Concat(levels).Concat(levels)));
    }

    [Test]
    public void Clipping_a_gaussian_signal_costs_the_power_in_its_tails()
    {
        var random = new RandomSource(2);
        Complex[] input = [.. Enumerable.Range(0, Count).Select(_ => 0.03 * new Complex(random.NextGaussian(), random.NextGaussian()))];
        var output = Bench.Send("{type: quantizer, bits: 20, clipping: 1}", input, 1e-12);

        // 2[(1 + c²)Q(c) − c·φ(c)] at c = 1, with a standard error under 1 %.
        Assert.That(Math.Pow(Bench.Error(output.Samples, input), 2), Is.EqualTo(2 * (2 * 0.158655 - 0.241971)).Within(3).Percent);
        Assert.That(output.Warnings, Is.Empty);
        Assert.That(Bench.Send("{type: quantizer, bits: 8}", input, 1e-12).Warnings, Is.Empty);
    }

    [Test]
    public void A_pulse_that_the_default_range_cuts_is_reported_with_a_range_that_holds_it()
    {
        // The peak is √60 times a quadrature's rms value.
        Complex[] pulse = [.. Bench.Times(512, 60).Select(t => (Complex)(1 / Math.Cosh(t)))];

        Assert.That(Bench.Send("{type: quantizer, bits: 16}", pulse, 1e-12).Warnings.Single().Message, Does.Contain("clipping: 8,"));
        Assert.That(Bench.Error(Bench.Send("{type: quantizer, bits: 16, clipping: 8}", pulse, 1e-12).Samples, pulse), Is.LessThan(2e-4));
    }

    [TestCase("bits: 0", "channel.0.bits")]
    [TestCase("bits: 8, clipping: 0", "channel.0.clipping")]
    [TestCase("bits: 8", "channel.0.signal_power")]
    public void A_range_without_levels_or_without_a_scale_is_refused(string keys, string key) =>
        Assert.That(Bench.Refusal($"{{type: quantizer, {keys}}}").Key, Is.EqualTo(key));
}
