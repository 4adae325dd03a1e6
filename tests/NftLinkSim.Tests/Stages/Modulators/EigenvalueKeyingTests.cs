using System.Text.Json;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Stages;

internal sealed class EigenvalueKeyingTests
{
    [Test]
    public void Thirty_two_eigenvalues_cross_a_fiber_without_an_error()
    {
        using var folder = new ScratchFolder();
        string eigenvalues = string.Join(", ", Enumerable.Range(0, 32).Select(k => FormattableString.Invariant($"{(k - 15.5) / 2}+0.4i")));
        string scenario = folder.Write("many.yaml", $$"""
            bursts: 8
            signal: {time_scale: 200 ps, window: 64, samples: 4096, bursts_per_frame: 2}
            modulator: {type: eigenvalue-keying, eigenvalues: [{{eigenvalues}}]}
            channel: [{type: fiber, length: 1000 km, beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, loss: 0}]
            receiver: {type: nft}
            """);
        Tool run = Tool.Run("run", scenario, "--out", folder["out"], "--json");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        JsonElement point = JsonElement.Parse(run.Output).GetProperty("points")[0];
        Assert.That((point.GetProperty("bits").GetInt64(), point.GetProperty("bit_errors").GetInt64()), Is.EqualTo((256, 0)));
        Assert.That(point.GetProperty("evm_db").GetDouble(), Is.LessThan(-40));
    }

    [TestCase("signal.window=12", "signal.window: The window of 12 cuts off")]
    [TestCase("signal.samples=32", "signal.samples: The samples are too far apart")]
    [TestCase("signal.samples=128", "signal.samples: The step times the peak")]
    [TestCase("modulator.cutoff=5000", "modulator.cutoff: The cut-off is beyond")]
    public void A_grid_that_cannot_hold_the_bursts_is_refused(string change, string message)
    {
        Tool run = Tool.Run("validate", Tool.DefaultScenario, "--set", change);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(message));
    }
}
