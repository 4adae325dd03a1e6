using System.Text.Json;

namespace NftLinkSim.Tests.Support;

/// <summary>The files of scenarios/, run through the command line.</summary>
internal static class Shipped
{
    /// <summary>The JSON row of a scenario, reduced to 16 bursts unless the changes say otherwise.</summary>
    public static JsonElement Run(string name, params string[] changes)
    {
        using var scratch = new ScratchFolder();
        var tool = Tool.Run(
        [
            "run", Path.Combine(Tool.Repository, "scenarios", name + ".yaml"), "--json", "--out", scratch["out"],
            .. changes.Prepend("bursts=16").SelectMany(change => new[] { "--set", change }),
        ]);
        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        return JsonElement.Parse(tool.Output).GetProperty("points")[0];
    }
}
