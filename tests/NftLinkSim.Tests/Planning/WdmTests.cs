using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Tests.Stages;

namespace NftLinkSim.Tests.Planning;

public sealed class WdmTests
{
    private const string Link = """
        bursts: 16
        signal: {time_scale: 50 ps, window: 32, samples: 128}
        modulator: {type: linear, symbols: 32, constellation: qpsk, power: -2 dBm}
        channel:
          - {type: fiber, length: 80 km, beta2: -21.7 ps^2/km, beta3: 5 ps^3/km, gamma: 0, loss: 0.2 dB/km, steps: 1}
          - {type: edfa, noise: false}
        receiver: {type: linear, training_bursts: 0}
        """;

    private const string Five = "wdm={channels: 5, spacing: 25 GHz}";

    [Test]
    public void In_linear_fiber_neighbors_that_do_not_overlap_change_nothing(
        [Values(4, 5)] int channels, [Values(0, 2, 3)] int scored, [Values(1, 2)] int polarizations) => Assert.That(
        Evm(Trial.Run(Link, $"wdm={{channels: {channels}, spacing: 25.03 GHz, scored: {scored}}}", $"signal.polarizations={polarizations}")),
        Is.LessThan(-180));

    [Test]
    public void Neighbors_that_overlap_add_the_crosstalk_of_their_share_of_the_band()
    {
        // Without roll-off each of two neighbours covers a quarter of the band.
        PointResult point = Trial.Run(Link, "bursts=256", "modulator.roll_off=0", "wdm={channels: 3, spacing: 15 GHz, bandwidth: 21 GHz}");

        Assert.That(point.Snr?.Value, Is.EqualTo(3.01).Within(0.15));
    }

    [TestCase("eigenvalue-keying")]
    [TestCase("linear-baseline")]
    public void One_channel_gives_the_figures_of_no_block(string name)
    {
        PointResult alone = Trial.Run(Trial.Shipped(name), "bursts=8");
        PointResult block = Trial.Run(Trial.Shipped(name), "bursts=8", "wdm={channels: 1, spacing: 50 GHz}");

        Assert.That(block.Snr, Is.EqualTo(alone.Snr));
        Assert.That(block.AchievableEfficiency, Is.EqualTo(alone.AchievableRate / 50e9).Within(1e-9));
    }

    // The noise is set from one channel's power wherever it stands, and a filter passes every channel.
    [TestCase("{type: awgn, snr: 12 dB, bandwidth: 20 GHz}")]
    [TestCase("{type: awgn, eb_n0: 9 dB}, {type: edfa, gain: 3 dB, noise: false}")]
    [TestCase("{type: quantizer, bits: 3}")]
    [TestCase("{type: edfa, gain: 30 dB, noise_figure: 18 dB, noise_bandwidth: 24 GHz}")]
    [TestCase("{type: edfa, gain: 30 dB, noise_figure: 18 dB}, {type: lowpass, bandwidth: 19 GHz}, {type: edfa, gain: 1 dB, noise: false}")]
    public void A_stage_does_to_an_edge_channel_what_it_does_to_a_channel_alone(string stages)
    {
        string[] link = ["bursts=512", $"channel=[{stages}]"];

        Assert.That(Trial.Run(Link, [.. link, Five, "wdm.scored=0"]).Snr?.Value, Is.EqualTo(Trial.Run(Link, link).Snr?.Value).Within(0.2));
    }

    [Test]
    public void Neighbors_rotate_the_scored_channel_by_cross_phase_modulation()
    {
        // Each of four neighbours adds twice the mean Kerr phase γPL, and strong dispersion makes the channel's own nearly twice too.
        string[] weak = ["bursts=64", "modulator.power=-20 dBm", "channel.0.gamma=1 /W/km", "channel.0.loss=0", "channel.0.steps=400"];
        double Phase(params string[] more) => Math.Pow(10, Evm(Trial.Run(Link, [.. weak, .. more])) / 20);

        Assert.That(Phase(Five) - Phase(), Is.EqualTo(4 * 2 * 1e-5 * 80).Within(5).Percent);
    }

    [Test]
    public void The_wide_field_is_the_channel_on_its_carrier_at_the_midpoints_of_the_wide_grid()
    {
        SignalGrid narrow = new SignalOptions { TimeScale = new(1e-10), Window = 16, Samples = 64, BurstsPerFrame = 2 }.ToGrid();
        var multiplexer = new Multiplexer(Comb.Of(new() { Channels = 3, Spacing = new(20e9), Scored = 2 }, narrow)!);
        static Complex[] Pulse(SignalGrid grid, double carrier) =>
        [
            .. Enumerable.Range(0, grid.SamplesPerFrame).Select(n => (n + 0.5) * grid.SampleInterval.Seconds)
                .Select(t => Complex.FromPolarCoordinates(Math.Exp(-Math.Pow((t - 1.5e-9) / 2e-10, 2)), Math.Tau * carrier * t)),
        ];
        var field = new Field(narrow);
        Array.ForEach([.. Pulse(narrow, 0).Index()], sample => field[sample.Index] = sample.Item);

        multiplexer.Join(field, _ => (new Field(narrow), new RandomSource(1)));

        Field wide = multiplexer.Wide;
        Assert.That(Bench.Error(Enumerable.Range(0, wide.Length).Select(n => wide[n]), Pulse(wide.Grid, 20e9)), Is.LessThan(1e-10));
    }

    [TestCase("wdm={channels: 41, spacing: 6 THz}", "wdm.channels", "This would fit: signal.bursts_per_frame: 6, or wdm.channels: 35.")]
    [TestCase("wdm={channels: 3, spacing: 0.1 GHz}", "wdm.spacing", "signal.bursts_per_frame to 625")]
    [TestCase("wdm={channels: 3, spacing: 25 GHz, scored: 3}", "wdm.scored", "0 to 2")]
    public void A_comb_that_does_not_fit_is_refused_with_what_would(string change, string key, string remedy)
    {
        InputProblem problem = Trial.Refusal(Link, change);

        Assert.That(problem.Key, Is.EqualTo(key));
        Assert.That(problem.Remedy, Does.Contain(remedy));
    }

    private static double Evm(PointResult point) => point.Evm!.Value.Value;
}
