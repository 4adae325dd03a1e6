using System.Text.Json;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

/// <summary>scenarios/eigenvalue-keying.yaml through the command line, with the built-in stages.</summary>
public class DefaultScenarioTests
{
    [Test]
    public void Validate_prints_the_derived_link()
    {
        // P₀ = |β₂|/(γ_eff·T₀²), γ_eff = 1.3·(1 − 0.1)/ln 10 /W/km; L_D = T₀²/|β₂|; 4 bits in 5 ns.
        var tool = Tool.Run("validate", Tool.DefaultScenario);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(
            tool.Output,
            Does.Contain("4.271 mW").And.Contain("1000 km").And.Contain("460.8 km").And.Contain("800 Mbit/s").And.Contain("128 frames"));
    }

    [Test]
    public void The_ber_is_below_2e_3()
    {
        JsonElement point = Run();

        Assert.That(point.GetProperty("bits").GetInt64(), Is.EqualTo(4096));
        Assert.That(point.GetProperty("ber").GetDouble(), Is.LessThan(2e-3));
    }

    [TestCase("channel.0.count", "20", "800", "1400")]
    [TestCase("channel.0.stages.1.noise_figure", "5 dB", "26 dB", "30 dB")]
    public void The_ber_rises_with(string key, string low, string middle, string high)
    {
        double[] bers =
        [
            .. new[] { low, middle, high }.Select(value =>
                Run("bursts=96", "signal.samples=512", "channel.0.stages.0.steps=4", $"{key}={value}").GetProperty("ber").GetDouble()),
        ];

        Assert.That(bers, Is.Ordered.And.Unique);
    }

    [TestCase("loss: 0.2 dB/km", "los: 0.2 dB/km", 23, "channel.0.stages.0.los", "loss")]
    [TestCase("length: 50 km", "length: 50", 20, "channel.0.stages.0.length", "km")]
    [TestCase("length: 50 km", "length: 50 ps", 20, "channel.0.stages.0.length", "km")]
    [TestCase("delta: 0.01", "delta:", 14, "modulator.delta", "")]
    [TestCase("bursts: 1024", "seed: 2", 4, "seed", "")]
    [TestCase("0.75i, 1i", "0.5i, 1i", 13, "modulator.eigenvalues", "")]
    [TestCase("0.75i, 1i", "-0.75i, 1i", 13, "modulator.eigenvalues", "")]
    [TestCase("delta: 0.01", "delta: 0.99", 14, "modulator.delta", "")]
    [TestCase("beta2: -21.7", "beta2: 21.7", 21, "channel.0.stages.0.beta2", "")]
    [TestCase("samples: 1024", "samples: 100000000", 8, "signal.samples", "1048576")]
    [TestCase("count: 20", "count: 10000", 16, "channel.0", "")]
    public void A_mistake_exits_with_2_before_any_work_and_gives_file_line_key_and_remedy(
        string right, string wrong, int line, string key, string remedy)
    {
        using var scratch = new ScratchFolder();
        string file = scratch.Write("bad.yaml", File.ReadAllText(Tool.DefaultScenario).Replace(right, wrong, StringComparison.Ordinal));

        var tool = Tool.Run("run", file, "--out", scratch["out"]);

        Assert.That((tool.ExitCode, tool.Output), Is.EqualTo((2, "")), tool.Error);
        Assert.That(tool.Error, Does.StartWith($"error: {file}:{line}: {key}").And.Match($@"\. [A-Z].*{remedy}.*[.?]\s*$"));
        Assert.That(scratch["out"], Does.Not.Exist);
        Assert.That(Tool.Run("validate", file), Is.EqualTo(tool));
    }

    private static JsonElement Run(params string[] changes)
    {
        using var scratch = new ScratchFolder();
        var tool = Tool.Run(
            ["run", Tool.DefaultScenario, "--json", "--out", scratch["out"], .. changes.SelectMany(change => new[] { "--set", change })]);
        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        return JsonElement.Parse(tool.Output).GetProperty("points")[0];
    }
}
