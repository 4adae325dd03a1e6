using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Stages;

internal sealed class ShippedScenarioTests
{
    private static IEnumerable<string?> Names =>
        Directory.GetFiles(Path.Combine(Tool.Repository, "scenarios"), "*.yaml").Select(Path.GetFileNameWithoutExtension).Order();

    [TestCaseSource(nameof(Names))]
    public void Every_scenario_runs_well_and_gives_no_warning(string name)
    {
        PointResult point = Trial.Run(Trial.Shipped(name), "bursts=32");

        Assert.That(point.Bursts, Is.EqualTo(32));
        Assert.That(point.Warnings, Is.Empty);
        if (name == "dual-b-modulation")
        {
            // The best rate needs a dense constellation, which leaves many errors for a code to correct.
            Assert.That(point.AchievableEfficiency, Is.GreaterThan(6.8));
        }
        else
        {
            Assert.That(point.Ber, Is.LessThan(0.01));
        }
    }

    [Test]
    public void Dual_solitons_are_launched_at_5_3_dBm_and_reach_37_dB()
    {
        PointResult point = Trial.Run(Trial.Shipped("dual-solitons"), "bursts=128");

        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(5.30).Within(0.01));
        Assert.That(point.Snr?.Value, Is.GreaterThan(37));
    }

    // The SNR is that of an independent prototype. Four standard errors of these 6720 symbols are 0.21 dB.
    [Test]
    public void Dual_b_modulation_with_210_carriers_has_the_snr_of_the_prototype()
    {
        PointResult point = Trial.Run(
            Trial.Shipped("dual-b-modulation"),
            "bursts=16",
            "signal.window=7.5",
            "signal.samples=1024",
            "modulator={type: b-modulation, carriers: 210, guard: 3.75, constellation: 16-qam, power: -5 dBm, precompensation: 0.5}");

        Assert.That(point.Snr?.Value, Is.EqualTo(17.3).Within(0.3));
    }

    [Test]
    public void Seven_eigenvalues_reach_minus_25_dB_with_128_training_bursts()
    {
        PointResult point = Trial.Run(Trial.Shipped("seven-eigenvalues"), "bursts=256", "receiver.training_bursts=128");

        Assert.That(point.Evm?.Value, Is.LessThan(-25));
        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(1.67).Within(0.01));
    }

    [Test]
    public void Seven_eigenvalues_without_training_have_an_evm_near_minus_13_dB() =>
        Assert.That(Trial.Run(Trial.Shipped("seven-eigenvalues"), "bursts=256", "receiver.training_bursts=0").Evm?.Value,
            Is.EqualTo(-12.9).Within(0.5));

    [Test]
    public void B_modulation_beats_minus_21_6_dB_even_without_training()
    {
        PointResult point = Trial.Run(Trial.Shipped("b-modulation"), "bursts=512", "receiver.training_bursts=0");

        Assert.That(point.Evm?.Value, Is.LessThan(-21.6));
        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(-7.45).Within(0.1));
    }
}
