using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Stages;

/// <summary>Runs a whole link, with changes as for --set.</summary>
internal static class Trial
{
    public static string Shipped(string name) => File.ReadAllText(Path.Combine(Tool.Repository, "scenarios", name + ".yaml"));

    public static PointResult Run(string yaml, params string[] changes)
    {
        InputDocument document = changes.Aggregate(InputDocument.Parse(yaml, "trial.yaml"), (changed, change) => changed.With(change));
        return new Simulation(document.Bind<Scenario>(StageCatalog.BuiltIn)).Run()[0];
    }

    /// <summary>The one mistake for which the link is refused.</summary>
    public static InputProblem Refusal(string yaml, params string[] changes) =>
        Assert.Throws<InputException>(() => Run(yaml, changes))!.Problems.Single();
}
