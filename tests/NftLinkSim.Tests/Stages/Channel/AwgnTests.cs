namespace NftLinkSim.Tests.Stages;

internal sealed class AwgnTests
{
    private const int Count = 1 << 17;

    private const string Keyed = """
        bursts: 8
        signal: {time_scale: 100 ps, window: 40, samples: 256}
        modulator: {type: eigenvalue-keying, eigenvalues: [0.3i, 0.6i]}
        channel: [{type: awgn, osnr: 30 dB}]
        receiver: {type: nft}
        """;

    // 4 mW at 100 GS/s, for 1.31072 µs. At 1550 nm, 0.1 nm is 12.478 GHz.
    [TestCase("power: 2 mW", 2e-3)]
    [TestCase("power: 2 mW, bandwidth: 25 GHz", 8e-3)]
    [TestCase("snr: 10 dB, bandwidth: 20 GHz", 2e-3)]
    [TestCase("snr: 10 dB, bandwidth: 20 GHz, signal_power: 1 mW", 0.5e-3)]
    [TestCase("osnr: 20 dB", 4e-5 / 2 * 100 / 12.478)]
    public void Each_way_of_setting_the_noise_gives_its_density(string keys, double watts)
    {
        Complex signal = Complex.FromPolarCoordinates(Math.Sqrt(4e-3), 1);
        var output = Bench.Send($"{{type: awgn, {keys}}}", [.. Enumerable.Repeat(signal, Count)], 1e-11);

        // |n|² is exponential, so its mean has the relative error 1/√count.
        Assert.That(Bench.MeanPower(output.Samples.Select(a => a - signal)) / watts, Is.EqualTo(1).Within(4 / Math.Sqrt(Count)));
        Assert.That(output.Warnings, Is.Empty);
    }

    [Test]
    public void A_power_that_follows_the_symbols_is_reported_unless_it_is_given([Values(1, 8)] int burstsPerFrame)
    {
        IEnumerable<string> Codes(params string[] changes) =>
            Trial.Run(Keyed, [$"signal.bursts_per_frame={burstsPerFrame}", .. changes]).Warnings.Select(warning => warning.Code);

        Assert.That(Codes(), Does.Contain("uncertain-signal-power"));
        Assert.That(Codes("channel.0.signal_power=0.05 mW"), Does.Not.Contain("uncertain-signal-power"));
        Assert.That(Codes("modulator={type: soliton, eigenvalues: [0.5i]}"), Does.Not.Contain("uncertain-signal-power"));
    }

    [TestCase("{type: awgn}", "channel.0")]
    [TestCase("{type: awgn, osnr: 20 dB, power: 1 mW}", "channel.0")]
    [TestCase("{type: awgn, snr: 20 dB}", "channel.0.bandwidth")]
    [TestCase("{type: awgn, osnr: 20 dB, bandwidth: 1 GHz}", "channel.0.bandwidth")]
    [TestCase("{type: awgn, eb_n0: 10 dB, signal_power: 1 mW}", "channel.0.eb_n0")]
    [TestCase("{type: awgn, power: 1 mW, signal_power: 1 mW}", "channel.0.signal_power")]
    [TestCase("{type: awgn, osnr: 20 dB}", "channel.0.signal_power")]
    public void Noise_that_is_not_defined_for_a_dark_signal_is_refused(string stage, string key) =>
        Assert.That(Bench.Refusal(stage).Key, Is.EqualTo(key));
}
