using NftLinkSim.Tests.Docs;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

[NonParallelizable]
public sealed class NewCommandTests
{
    private static IEnumerable<string> Names => Directory.GetFiles(Path.Combine(Tool.Repository, "scenarios"), "*.yaml")
        .Select(file => Path.GetFileNameWithoutExtension(file));

    [Test]
    public void The_list_has_a_sentence_on_each_shipped_scenario()
    {
        string[] lines = Tool.Run("new").Output.TrimEnd().Split(Environment.NewLine);

        Assert.That(lines.Select(line => line.Split(' ')[0]), Is.EquivalentTo(Names));
        Assert.That(lines, Has.All.Match(@"^\S+  +\w[^#]{20,}\.$"));
    }

    [TestCaseSource(nameof(Names))]
    public void A_scenario_is_written_as_it_is_shipped(string name)
    {
        using var bench = new Workbench();

        Tool tool = Tool.Run("new", name);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(File.ReadAllBytes($"{name}.yaml"), Is.EqualTo(File.ReadAllBytes($"scenarios/{name}.yaml")));
        Assert.That(tool.Error, Does.Contain($"nftlinksim run {name}.yaml").And.Contain("nftlinksim schema"));
    }

    [Test]
    public void A_file_is_never_overwritten([Values("reflection", "Reflection.yaml")] string name)
    {
        using var bench = new Workbench();
        File.WriteAllText("reflection.yaml", "mine");

        Tool tool = Tool.Run("new", name);

        Assert.That((tool.ExitCode, File.ReadAllText("reflection.yaml")), Is.EqualTo((2, "mine")));
        Assert.That(tool.Error, Does.Contain("reflection.yaml").And.Contain("exists already"));
    }

    [Test]
    public void A_misspelt_name_gets_the_nearest()
    {
        Tool tool = Tool.Run("new", "eigenvalue-keing");

        Assert.That((tool.ExitCode, tool.Output), Is.EqualTo((2, "")));
        Assert.That(tool.Error, Does.Contain("Did you mean eigenvalue-keying?"));
    }
}
