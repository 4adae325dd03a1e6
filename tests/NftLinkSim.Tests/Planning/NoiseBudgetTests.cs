using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Tests.Stages;

namespace NftLinkSim.Tests.Planning;

public sealed class NoiseBudgetTests
{
    private const string Link = """
        bursts: 64
        signal: {time_scale: 31.25 ps, window: 64, samples: 256, polarizations: 2}
        wdm: {channels: 5, spacing: 50 GHz}
        modulator: {type: linear, symbols: 64, constellation: 16-qam, power: 0 dBm}
        channel:
          - type: repeat
            count: 10
            stages:
              - {type: fiber, length: 80 km, dispersion: 16 ps/nm/km, gamma: 1.3 /W/km, loss: 0.2 dB/km, steps: 1}
              - {type: edfa, noise_figure: 4.5 dB}
        receiver: {type: linear, training_bursts: 0}
        """;

    private const string Fiber = "channel.0.stages.0.", One = "wdm={channels: 1, spacing: 32 GHz}";

    // By hand, with η = 559 /W².
    [TestCase(-4, 19.09)]
    [TestCase(0, 19.94)]
    [TestCase(2, 17.72)]
    public void The_model_gives_the_closed_form(int dbm, double snr) =>
        Assert.That(Predict($"modulator.power={dbm} dBm"), Is.EqualTo(snr).Within(0.02));

    [TestCase("receiver.compensation=back-propagation")]
    [TestCase("wdm.scored=0")]
    [TestCase("wdm.spacing=25 GHz")]
    [TestCase("modulator.power=12 dBm")]
    [TestCase(Fiber + "length=20 km")]
    [TestCase(Fiber + "dispersion=1 ps/nm/km")]
    [TestCase("channel.0.stages.1={type: awgn, snr: 20 dB, bandwidth: 32 GHz}")]
    public void The_model_is_silent_where_it_does_not_hold(string change) => Assert.That(Predict(change), Is.Null);

    [TestCase("signal.polarizations=1")]
    [TestCase("signal.polarizations=2")]
    [TestCase("channel.0.stages=[{type: raman-fiber, length: 80 km, beta2: -20 ps^2/km, gamma: 0, loss: 0.2 dB/km, pump: backward}]")]
    public void In_linear_fiber_the_model_and_the_limit_have_the_simulated_snr(string change)
    {
        PointResult point = Trial.Run(Link, One, Fiber + "gamma=0", change);
        int polarizations = point.Groups.Count;

        Assert.That(point.Snr?.Value, Is.EqualTo(point.GaussianNoiseSnr?.Value).Within(0.2));
        Assert.That(point.LinearLimit, Is.EqualTo(polarizations * Math.Log2(1 + point.Snr!.Value.Ratio)).Within(0.15));
    }

    [Test]
    public void Nearly_Gaussian_symbols_meet_the_predicted_nonlinear_noise([Values(1, 2)] int polarizations)
    {
        PointResult point = Trial.Run(
            Link, One, $"signal.polarizations={polarizations}", "channel.0.count=3", Fiber + "steps=30", "channel.0.stages.1.noise=false",
            "modulator.constellation=256-qam", "modulator.shaping.entropy=6");

        // The model leaves out that the spans' noise adds partly in phase, which is about 1 dB for a single channel.
        Assert.That(point.Snr?.Value, Is.EqualTo(point.GaussianNoiseSnr?.Value).Within(1.5));
    }

    [Test]
    public void The_total_power_counts_every_channel()
    {
        PointResult point = Trial.Run(Link, "bursts=8", "channel=[]");

        Assert.That(point.TotalLaunchPower?.Watts, Is.EqualTo(5 * point.LaunchPower.Watts).Within(1e-9).Percent);
    }

    private static double? Predict(string change) =>
        new Simulation(InputDocument.Parse(Link, "link.yaml").With(change).Bind<Scenario>(StageCatalog.BuiltIn))
            .Points[0].Stages.Budget.GaussianNoiseSnr?.Value;
}
