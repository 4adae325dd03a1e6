using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Stages;

internal sealed class ShippedScenarioTests
{
    private static readonly string[] s_variants = ["nfdm-wide", "nfdm-wdm", "linear-wdm", "linear-wdm-back-propagation"];

    // The two WDM scenarios take too long for this, and have shorter tests of their own.
    private static IEnumerable<string?> Names => Directory.GetFiles(Path.Combine(Tool.Repository, "scenarios"), "*.yaml")
        .Select(Path.GetFileNameWithoutExtension).Except(["wdm", "nfdm-vs-wdm"]).Order();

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

    // An independent prototype gives 20.27 dB, and amplifier noise alone 23.4 dB. A run this short scatters by tenths of a dB.
    [Test]
    public void The_wdm_link_has_the_snr_of_the_prototype()
    {
        PointResult point = Trial.Run(Trial.Shipped("wdm"), "bursts=8", "receiver.training_bursts=4");

        Assert.That(point.Snr?.Value, Is.EqualTo(20.27).Within(0.5));
        Assert.That(point.Warnings, Is.Empty);
    }

    [TestCase("nfdm-wide", -4, 6.8, 60)]
    [TestCase("nfdm-wdm", -8, 8.1, 20)]
    [TestCase("linear-wdm", -4, 12.5, 20)]
    [TestCase("linear-wdm-back-propagation", -2, 13.1, 20)]
    public void Each_variant_of_the_comparison_fills_its_band_and_has_its_documented_efficiency(
        string variant, int dbm, double efficiency, double gigahertz)
    {
        string[] others = [.. s_variants.Except([variant]).Select(other => $"sweep.variant.{other}=null")];

        PointResult point = Trial.Run(Trial.Shipped("nfdm-vs-wdm"), [.. others, "bursts=8", $"modulator.power={dbm} dBm"]);

        Assert.That(point.AchievableEfficiency, Is.EqualTo(efficiency).Within(0.5));
        Assert.That(point.Bandwidth?.Hertz / 1e9, Is.InRange(0.96 * gigahertz, gigahertz));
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
