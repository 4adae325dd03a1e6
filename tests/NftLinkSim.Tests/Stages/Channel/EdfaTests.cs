using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Stages;

internal sealed class EdfaTests
{
    private const double Wavelength = PhysicalConstants.SpeedOfLight / 193.1e12;

    [Test]
    public void Noise_has_the_power_of_its_noise_figure_and_is_circular_white_and_gaussian()
    {
        Complex[] noise =
            Bench.Send("{type: edfa, gain: 16 dB, noise_figure: 5 dB}", new Complex[1 << 17], 1e-11, wavelength: Wavelength).Samples;
        double power = Bench.MeanPower(noise);

        Assert.That(power, Is.EqualTo(0.799e-6).Within(1).Percent);
        Assert.That(noise.Aggregate(Complex.Zero, (sum, n) => sum + n * n).Magnitude / noise.Length / power, Is.LessThan(0.012));
        Assert.That(noise.Zip(noise.Skip(1), (x, y) => x * Complex.Conjugate(y)).Aggregate(Complex.Add).Magnitude / noise.Length / power,
            Is.LessThan(0.01));
        Assert.That(noise.Average(n => Math.Pow(n.Magnitude, 4)) / (power * power), Is.EqualTo(2).Within(0.03));
    }

    [Test]
    public void The_noise_of_ten_amplifiers_adds_in_power_and_not_in_amplitude()
    {
        const string Span = "{type: fiber, length: 80 km, beta2: 0, gamma: 0, loss: 0.2 dB/km, steps: 1}, {type: edfa, noise_figure: 5 dB}";
        var output = Bench.Send($"{{type: repeat, count: 10, stages: [{Span}]}}", new Complex[1 << 16], 1e-11, wavelength: Wavelength);

        Assert.That(Bench.MeanPower(output.Samples), Is.EqualTo(7.99e-6).Within(1.5).Percent);
    }

    [TestCase("{type: edfa, gain: 16 dB, noise_figure: 5 dB")]
    [TestCase("{type: raman-fiber, length: 80 km, beta2: 0, gamma: 0, loss: 0.2 dB/km, steps: 3")]
    public void Noise_in_a_band_keeps_its_density_there_and_has_nothing_outside(string stage)
    {
        Complex[] Send(string rest) => Bench.Send(stage + rest, new Complex[1 << 16], 1e-11, wavelength: Wavelength).Samples;
        Complex[] limited = Send(", noise_bandwidth: 25 GHz}");

        Assert.That(Bench.MeanPower(limited), Is.EqualTo(Bench.MeanPower(Send("}")) / 4).Within(3).Percent);
        Assert.That(Bench.Error(Send(", noise_bandwidth: 25 GHz}, {type: lowpass, bandwidth: 25 GHz}"), limited), Is.LessThan(1e-12));
    }

    [Test]
    public void The_gain_defaults_to_the_loss_since_the_last_amplifier()
    {
        const string Fiber = "{type: fiber, length: 10 km, beta2: 0, gamma: 0, loss: 0.3 dB/km, steps: 1}";
        Complex[] input = [new(1, 2), new(3, -1), 0, 1];
        var output = Bench.Send(
            $"{Fiber}, {{type: edfa, gain: 23 dB, noise: false}}, {Fiber}, {Fiber}, {{type: edfa, noise: false}}", input, 1e-12);

        Assert.That(Bench.Error(output.Samples, input.Select(a => 10 * a)), Is.LessThan(1e-13));
    }
}
