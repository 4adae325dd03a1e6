using NftLinkSim.Tests.Support;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Stages.Channel;

public sealed class TwoPolarizationTests
{
    private const string Coefficients = "length: 60 km, beta2: -21 ps^2/km, loss: 0.2 dB/km, gamma: GAMMA /W/km";
    private const double Step = 1e-12;

    private static readonly double[] s_times = Bench.Times(512, 512 * Step);

    // A signal in one fixed state of polarisation obeys the scalar equation with 8γ/9.
    [TestCase($"{{type: fiber, {Coefficients}, steps: 50}}")]
    [TestCase($"{{type: fiber, {Coefficients}, tolerance: 1e-8}}")]
    [TestCase($"{{type: raman-fiber, {Coefficients}, pump: backward, noise: false, steps: 50}}")]
    [TestCase($"{{type: dispersion-decreasing-fiber, {Coefficients}, steps: 50}}")]
    [TestCase("{type: lowpass, bandwidth: 20 GHz}, {type: attenuator, loss: 3 dB}, {type: edfa, noise: false}")]
    [TestCase("{type: laser, linewidth: 10 MHz, frequency_offset: 3 GHz}")]
    public void A_fixed_polarization_travels_as_the_scalar_field(string stages)
    {
        (Complex[] pulse, Complex x, Complex y) = (Pulse(0.3, 0), new(0.36, 0.48), new(0, -0.8));
        Complex[] scalar = Bench.Send(stages.Replace("GAMMA", "1.2", StringComparison.Ordinal), pulse, Step).Samples;

        Waveform both = Send(stages.Replace("GAMMA", "1.35", StringComparison.Ordinal), Times(x, pulse), Times(y, pulse));

        Assert.That(Bench.Error([.. both.Samples, .. both.SamplesY!], [.. Times(x, scalar), .. Times(y, scalar)]), Is.LessThan(1e-7));
    }

    [Test]
    public void Without_dispersion_each_polarization_is_rotated_by_the_power_of_both()
    {
        (Complex[] x, Complex[] y) = (Pulse(0.3, -15e-12), Pulse(0.2, 10e-12));
        Complex[] factors = [.. x.Zip(y, (a, b) => Complex.Exp(new Complex(0, 8.0 / 9 * 20 * (a * a + b * b).Real)))];

        Waveform output = Send("{type: fiber, length: 20 km, beta2: 0, loss: 0, gamma: 1 /W/km, steps: 7}", x, y);

        Assert.That(Bench.Error(output.Samples, x.Zip(factors, Complex.Multiply)), Is.LessThan(1e-12));
        Assert.That(Bench.Error(output.SamplesY!, y.Zip(factors, Complex.Multiply)), Is.LessThan(1e-12));
    }

    // The share is each polarisation's noise over that of the scalar link.
    [TestCase("{type: edfa, gain: 20 dB, noise_figure: 5 dB}", 1)]
    [TestCase("{type: edfa, gain: 20 dB, noise_figure: 5 dB, noise_bandwidth: 500 GHz}", 1)]
    [TestCase("{type: raman-fiber, length: 80 km, beta2: 0, gamma: 0, loss: 0.2 dB/km, steps: 2}", 1)]
    [TestCase("{type: awgn, osnr: 20 dB, signal_power: 1 mW}", 1)]
    [TestCase("{type: awgn, snr: 20 dB, bandwidth: 30 GHz, signal_power: 1 mW}", 0.5)]
    [TestCase("{type: awgn, power: 1 mW}", 0.5)]
    public void Each_polarization_gets_noise_of_its_own(string stage, double share)
    {
        var dark = new Complex[1 << 15];
        double expected = share * Bench.MeanPower(Bench.Send(stage, dark, Step).Samples);

        Waveform noise = Send(stage, dark, dark);

        Assert.That(new[] { noise.Samples, noise.SamplesY! }.Select(Bench.MeanPower), Is.All.EqualTo(expected).Within(4).Percent);
        Complex overlap = noise.Samples.Zip(noise.SamplesY!, (x, y) => x * Complex.Conjugate(y)).Aggregate(Complex.Add);
        Assert.That(overlap.Magnitude / dark.Length / expected, Is.LessThan(0.03));
    }

    [Test]
    public void A_converter_treats_each_polarization_as_a_scalar_field_of_half_the_power()
    {
        (Complex[] x, Complex[] y) = (Pulse(0.1, 0), Pulse(0.05, 30e-12));

        Waveform output = Send("{type: quantizer, bits: 4, signal_power: 2 mW}", x, y);

        Assert.That(output.SamplesY, Is.EqualTo(Bench.Send("{type: quantizer, bits: 4, signal_power: 1 mW}", y, Step).Samples));
    }

    [Test]
    public void A_stage_for_one_polarization_is_refused_by_name()
    {
        Scenario scenario = Toy.Scenario(4);

        Assert.That(
            () => Toy.Run(scenario with { Signal = scenario.Signal with { Polarizations = 2 } }),
            Throws.InstanceOf<InputException>().With.Message.Match("modulator.type: The stage toy-.* one polarisation only"));
    }

    [Test]
    public void The_tables_and_the_figures_keep_y_through_shards_and_an_extension()
    {
        using var scratch = new ScratchFolder();
        string[] run =
        [
            "run", scratch.Write("s.yaml", Swept.Yaml("signal.polarizations: [1, 2]")), "--out", scratch["out"],
        ];
        Tool[] steps =
        [
            Tool.Run([.. run, "--shard", "0/2"]), Tool.Run([.. run, "--shard", "1/2"]), Tool.Run("merge", scratch["out"]),
            Tool.Run([.. run, "--set", "bursts=12"]), Tool.Run("report", scratch["out"], "--point", "1"),
        ];

        Assert.That(steps.Select(tool => tool.ExitCode), Is.All.Zero, string.Concat(steps.Select(tool => tool.Error)));
        Assert.That(
            Duck.Numbers(scratch["out"], "select avg(re_sqrt_w ** 2 + im_sqrt_w ** 2), avg(y_re_sqrt_w ** 2 + y_im_sqrt_w ** 2) "
                + "from '@/waveforms.parquet' where tap = 'launch' group by point order by point"),
            Is.EqualTo([1e-4, double.NaN, 5e-5, 5e-5]).Within(1e-9));
        Assert.That(ResultSet.Open(scratch["out"]).Points.Select(point => point.LaunchPower.Dbm), Is.All.EqualTo(-10).Within(0.05));
        Assert.That(ResultSet.Open(scratch["out"]).Waveforms(1).Select(sample => sample.FieldY), Has.None.Null);
        Assert.That(File.ReadAllText(scratch["out/report.html"]), Does.Contain("both polarisations"));
    }

    private static Complex[] Pulse(double peak, double centre) =>
        [.. s_times.Select(t => (Complex)(peak / Math.Cosh((t - centre) / 15e-12)))];

    private static Complex[] Times(Complex factor, Complex[] samples) => Array.ConvertAll(samples, sample => factor * sample);

    private static Waveform Send(string stages, Complex[] x, Complex[] y)
    {
        using var scratch = new ScratchFolder();
        return NftLinkSim.Propagation.Run(new Waveform(0, Step, x) { SamplesY = y }, scratch.Write("link.yaml", $"channel: [{stages}]")).Output;
    }
}
