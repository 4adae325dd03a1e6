using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Stages;

internal sealed class ShippedScenarioTests
{
    private static IEnumerable<string?> Names =>
        Directory.GetFiles(Path.Combine(Tool.Repository, "scenarios"), "*.yaml").Select(Path.GetFileNameWithoutExtension).Order();

    [TestCaseSource(nameof(Names))]
    public void Every_scenario_runs_with_few_errors_and_no_warning(string name)
    {
        PointResult point = Trial.Run(Trial.Shipped(name), "bursts=32");

        Assert.That(point.Bursts, Is.EqualTo(32));
        Assert.That(point.Ber, Is.LessThan(0.01));
        Assert.That(point.Warnings, Is.Empty);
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
