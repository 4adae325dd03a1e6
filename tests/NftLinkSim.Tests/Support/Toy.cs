using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Planning;

namespace NftLinkSim.Tests.Support;

/// <summary>Scenarios made of the toy stages: 4 bits and 16 samples of 1 mW in a burst, 4 bursts in a frame.</summary>
internal static class Toy
{
    public static StageCatalog Catalog { get; } = new([typeof(Toy).Assembly]);

    public static Scenario Scenario(long bursts, params StageOptions[] channel) => new()
    {
        Name = "toy",
        Bursts = bursts,
        Signal = new() { TimeScale = Duration.FromPicoseconds(10), Window = 8, Samples = 16, BurstsPerFrame = 4 },
        Modulator = new HoldOptions(),
        Channel = channel,
        Receiver = new MeanOptions(),
    };

    public static LoopOptions Loop(int count, params StageOptions[] stages) => new() { Count = count, Stages = stages };

    public static PointResult Run(Scenario scenario, string? directory = null, int threads = 2) =>
        new Simulation(scenario, Catalog).Run(new RunOptions { OutputDirectory = directory, Threads = threads }).Single();
}
