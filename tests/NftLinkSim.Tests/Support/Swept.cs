using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Running;

namespace NftLinkSim.Tests.Support;

/// <summary>A small linear link with a sweep, whose first key is on line 12.</summary>
internal static class Swept
{
    public static string Yaml(string sweep) => $$"""
        bursts: 8
        signal: {time_scale: 100 ps, window: 8, samples: 64, bursts_per_frame: 4}
        modulator: {type: linear, symbols: 8, constellation: qpsk, power: -10 dBm}
        channel:
          - type: repeat
            count: 1
            stages:
              - {type: fiber, length: 10 km, beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, loss: 0.2 dB/km, steps: 2}
              - {type: edfa, noise_figure: 5 dB}
        receiver: {type: linear, training_bursts: 0}
        sweep:
          {{sweep.Replace("\n", "\n  ", StringComparison.Ordinal)}}
        """;

    public static Simulation Open(string sweep, params string[] changes) => OpenText(Yaml(sweep), changes);

    public static Simulation OpenText(string yaml, params string[] changes) => ScenarioFile.Open(
        changes.Aggregate(InputDocument.Parse(yaml, "s.yaml"), (document, change) => document.With(change)), StageCatalog.BuiltIn);

    /// <summary>Each point's swept values, as <c>1 a|1 b|2 a</c>.</summary>
    public static string Cells(Simulation simulation) => string.Join('|', simulation.Points.Select(point => string.Join(
        ' ', simulation.Sweep!.CellsAt(point.Point).Values.Select(cell => FormattableString.Invariant($"{cell ?? "null"}")))));

    public static string Resolved(Simulation simulation) => ScenarioWriter.ToYaml(simulation.Scenario, simulation.Catalog);
}
