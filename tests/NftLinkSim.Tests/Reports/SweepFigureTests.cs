using MathNet.Numerics;
using NftLinkSim.Reports;
using NftLinkSim.Stages;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Reports;

internal sealed class SweepFigureTests
{
    [TestCase(new[] { 1, 3, 2.0 }, 1, true, false)]
    [TestCase(new[] { 1, 2, 3.0 }, 2, false, true)]
    [TestCase(new[] { 3, 2, 1.0 }, 0, false, true)]
    [TestCase(new[] { 1, 3.05, 3 }, 1, false, false)]
    [TestCase(new[] { 3, 3.05, 3.1 }, 2, false, false)]
    public void An_optimum_stands_clear_of_both_ends(double[] values, int index, bool isInterior, bool isAtEdge) =>
        Assert.That(Optimum.Of([.. values.Select(value => (value, 0.1, 0.0))]), Is.EqualTo(new Optimum(index, isInterior, isAtEdge)));

    [TestCase(12)]
    [TestCase(29)]
    [TestCase(60)]
    public void The_estimated_Q_of_QPSK_is_the_SNR(double snr) =>
        Assert.That(new EstimatedQ(Constellations.Parse("qpsk")).At(snr), Is.EqualTo(snr).Within(1e-6));

    [Test]
    public void The_estimated_Q_of_16_QAM_gives_the_textbook_BER()
    {
        double q = Math.Pow(10, new EstimatedQ(Constellations.Parse("16-qam")).At(20)!.Value / 20);
        Assert.That(SpecialFunctions.Erfc(q / Math.Sqrt(2)) / 2, Is.EqualTo(0.375 * SpecialFunctions.Erfc(Math.Sqrt(10))).Within(1e-12));
    }

    [Test]
    public void Variants_are_drawn_against_their_total_power_with_their_rates_and_with_theory()
    {
        using var scratch = new ScratchFolder();
        string link = scratch.Write("link.yaml", """
            bursts: 4
            signal: {time_scale: 1 ns, window: 4, samples: 256}
            wdm: {channels: 1, spacing: 40 GHz}
            modulator: {type: linear, symbols: 128, roll_off: 0.1, constellation: qpsk, power: 0 dBm}
            channel:
              - type: repeat
                count: 4
                stages:
                  - {type: fiber, length: 80 km, beta2: -21.5 ps^2/km, gamma: 1.3 /W/km, loss: 0.2 dB/km, steps: 16}
                  - {type: edfa, noise_figure: 5 dB}
            receiver: {type: linear}
            sweep:
              variant: {one: {}, three: {wdm.channels: 3}}
              modulator.power: [-12 dBm, -3 dBm, 3 dBm]
            """);
        var tool = Tool.Run("run", link, "--out", scratch["a"]);
        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        string Figure(string name) => File.ReadAllText(scratch[$"a/figures/{name}.svg"]);

        Assert.That(tool.Output, Does.Match("3 × 64 +3 × 40 "));
        Assert.That(Figure("efficiency"), Does.Contain("Total launch power").And.Contain("limit of a linear fibre")
            .And.Contain(">64 Gbit/s gross in 40 GHz").And.Contain(">3 × 64 Gbit/s gross in 3 × 40 GHz"));
        Assert.That(Figure("snr"), Does.Contain(">optimum<").And.Not.Contain("Bars are"));
        Assert.That(Figure("q"), Does.Contain("estimated from the SNR").And.Not.Contain("lower bound"));
        Assert.That(File.Exists(scratch["a/figures/ber.svg"]), Is.False);
        Assert.That(File.ReadAllText(scratch["a/report.html"]), Does.Contain("<small>Bars are"));
    }
}
