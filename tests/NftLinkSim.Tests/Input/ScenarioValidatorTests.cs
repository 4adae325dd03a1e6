using NftLinkSim.Abstractions;
using NftLinkSim.Input;
using static NftLinkSim.Tests.Input.SampleStages;

namespace NftLinkSim.Tests.Input;

internal sealed class ScenarioValidatorTests
{
    [Test]
    public void A_scenario_built_in_code_is_checked_as_a_file_is()
    {
        var scenario = new Scenario
        {
            Bursts = 0,
            Signal = new SignalOptions { TimeScale = new(1e-10), Window = 50, Samples = 1 << 20 },
            Modulator = new SourceOptions { Eigenvalues = [new(double.NaN, 1)], Weights = [1, 0], Method = (Synthesis)9 },
            Channel =
                [new SinkOptions(), new Unregistered(), new LoopOptions { Count = 1, Stages = [new SpanOptions { Length = new(1) }] }],
            Receiver = null!,
        };
        Assert.That(ScenarioValidator.Check(scenario, SampleStages.Catalog).Select(problem => problem.Key), Is.EqualTo(
        [
            "bursts", "signal.bursts_per_frame", "modulator.eigenvalues.0", "modulator.weights.1", "modulator.method", "channel.0",
            "channel.1", "channel.2.stages.0", "receiver",
        ]));
    }

    private sealed record Unregistered : StageOptions;
}
