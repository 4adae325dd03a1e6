using System.Text.Json;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

public class SummaryCommandTests
{
    private const string Name = "=a\u001B[2J\u009B\r,\"b\u202E\nc";
    private const string NameInYaml = @"name=""=a\e[2J\x9B\r,\""b\u202E\nc""";

    private ScratchFolder _scratch = null!;
    private Tool _run = null!;

    private string Folder => _scratch["out"];

    private string Scenario => _scratch["s.yaml"];

    [OneTimeSetUp]
    public void RunOnce()
    {
        _scratch = new ScratchFolder();
        _scratch.Write("s.yaml", Swept.Yaml("modulator.power: [-50.1 dBm, -7.3 dBm]"));
        _run = Tool.Run("run", Scenario, "--set", NameInYaml, "--out", Folder, "--json");
    }

    [OneTimeTearDown]
    public void Remove() => _scratch.Dispose();

    [Test]
    public void One_folder_prints_what_its_run_printed()
    {
        Assert.That(Tool.Run("summary", Folder, "--json").Output, Is.EqualTo(_run.Output).And.Contains("-50.1"));
        Assert.That(
            Tool.Run("summary", Folder).Output, Is.EqualTo(Tool.Run("run", Scenario, "--set", NameInYaml, "--out", Folder).Output));
    }

    [Test, SetCulture("de-DE")]
    public void The_csv_of_runs_with_different_sweeps_holds_the_stored_values_exactly()
    {
        _scratch.Write("both.csv", Tool.Run("summary", Folder, Format1.Folder, "--csv").Output);
        const string columns = "columns(c -> c not in ('folder', 'name'))";
        string stored = $"from read_parquet(['@/out/points.parquet', '{Format1.Folder}/points.parquet'], union_by_name = true)";
        string printed = $"select {columns} from '@/both.csv'";

        Assert.That(
            Duck.Numbers(_scratch.Root, $"select count(*) from (({stored}) union all by name ({printed}))"), Is.EqualTo([12.0]));
        Assert.That(Duck.Numbers(_scratch.Root, $"select count(*) from (({stored}) union by name ({printed}))"), Is.EqualTo([6.0]));
        Assert.That(
            Duck.Query(_scratch.Root, "select folder, name, modulator_power_dbm from '@/both.csv'")[0],
            Is.EqualTo(new object[] { Folder, "'=a\\u001B[2J\\u009B\\u000D,\"b\\u202E\nc", -50.1 }));
    }

    [Test]
    public void Several_folders_share_one_table() => Assert.That(
        Tool.Run("summary", Folder, Format1.Folder).Output,
        Does.Match(@"^ +folder +point +modulator_power_dbm +variant ")
            .And.Match(@"out +1 +-7\.3 +10 ").And.Match("Format1 +3 +carriers +42 "));

    [Test]
    public void Json_keeps_a_name_exactly() => Assert.That(
        JsonElement.Parse(Tool.Run("summary", Folder, Folder, "--json").Output).GetProperty("points")[0].GetProperty("name").GetString(),
        Is.EqualTo(Name));

    [Test]
    public void No_command_lets_a_users_text_steer_the_terminal()
    {
        Tool[] calls =
        [
            Tool.Run("summary", Folder), Tool.Run("summary", Folder, Folder, "--csv"), Tool.Run("summary", Name),
            Tool.Run("validate", Scenario, "--set", NameInYaml), Tool.Run("validate", Scenario, "--set", "\u001Bc=1"),
            Tool.Run("validate", Name), Tool.Run(Name),
        ];
        foreach (string printed in calls.Select(call => (call.Output + call.Error).Replace("\r\n", "\n")))
        {
            Assert.That(printed, Does.Contain(@"\u001B").And.Not.Match(@"[\p{Cc}\u202E-[\n]]"));
        }
    }

    [Test]
    public void Unmerged_shards_are_refused_and_a_partial_merge_is_marked()
    {
        string folder = _scratch["shards"];
        Tool.Run("run", Scenario, "--set", "sweep=null", "--out", folder, "--shard", "0/2");
        var early = Tool.Run("summary", folder);
        Tool.Run("merge", folder, "--partial");
        var partial = Tool.Run("summary", folder);

        Assert.That(early.ExitCode, Is.EqualTo(2));
        Assert.That(early.Error, Does.Contain("not merged").And.Contains("nftlinksim merge"));
        Assert.That(partial.Output, Does.Contain("10 km, incomplete"));
        Assert.That(partial.Error, Does.Contain("0 of 1 points are complete"));
    }

    [Test]
    public void Points_that_a_run_has_not_begun_are_missed([Values(0, 3)] int begun)
    {
        using ScratchFolder copy = Format1.Copy();
        Format1.Rewrite(copy, "points.parquet", "*", rows: $"point < {begun}");
        var tool = Tool.Run("summary", copy.Root);

        Assert.That(tool.ExitCode, Is.Zero);
        Assert.That(tool.Error, Does.Contain($"{begun} of 4 points are complete"));
    }

    [Test]
    public void Every_unfit_argument_is_named_and_nothing_is_printed()
    {
        var tool = Tool.Run("summary", Folder, _scratch["none"], _scratch.Root, Scenario, "--jsn");

        Assert.That((tool.ExitCode, tool.Output), Is.EqualTo((2, "")));
        Assert.That(
            tool.Error,
            Does.Contain("no such folder").And.Contains("no points.parquet").And.Contains("a file").And.Contains("option --jsn"));
        Assert.That(Tool.Run("summary", Folder, "--json", "--csv").ExitCode, Is.EqualTo(2));
    }
}
