using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Compatibility;

/// <summary>
/// The scenarios that release 0.1.0 shipped, with the figures that it gave for 64 bursts. Only the correction of a wrong result may
/// move one of these figures, and CHANGELOG.md then says so.
/// </summary>
public sealed class PinnedScenarioTests
{
    [TestCase("b-modulation", "0c33e95841fa89a6a7fea68af5213fc3", 26.705, -7.240, -7.390)]
    [TestCase("dispersion-decreasing", "0c33e95841fa89a6a7fea68af5213fc3", 31.570, -3.787, -3.742)]
    [TestCase("eigenvalue-keying", "b0664252e42f633da22a871fed8388ad", 35.309, -4.232, -4.210)]
    [TestCase("linear-baseline", "b54f4d1487f00d4c6c222850c7ca94fc", 20.153, -5.016, -4.991)]
    [TestCase("reflection", "0181637a4a50ff90457660e4882a0b38", 15.506, -13.025, -12.852)]
    [TestCase("seven-eigenvalues", "a3d167439f020032e77be6a8d24aeb33", 25.088, 1.668, 1.670)]
    public void A_scenario_of_0_1_0_sends_the_same_bits_and_gives_the_same_figures(
        string name, string bits, double snr, double launched, double received)
    {
        using var scratch = new ScratchFolder();
        string scenario = Path.Combine(Tool.Repository, "tests", "NftLinkSim.Tests", "Compatibility", "Scenarios010", name + ".yaml");

        var tool = Tool.Run("run", scenario, "--set", "bursts=64", "--out", scratch.Root);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(
            Duck.Query(scratch.Root, "select md5(string_agg(sent_label, ',' order by burst, carrier)) from '@/symbols.parquet'")[0][0],
            Is.EqualTo(bits));
        Assert.That(
            Duck.Numbers(scratch.Root, "select snr_db, launch_power_dbm, received_power_dbm from '@/points.parquet'"),
            Is.EqualTo([snr, launched, received]).Within(0.05));
    }
}
