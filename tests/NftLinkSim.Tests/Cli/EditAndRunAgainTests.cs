using System.Text.Json;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

/// <summary>What a user does to a scenario and to its folder between one command and the next.</summary>
public sealed class EditAndRunAgainTests
{
    private const string Counts = "channel.0.count", Symbols = "select received_re, received_im from '@/symbols.parquet'";

    private ScratchFolder _scratch = null!;

    private string Out => _scratch["out"];

    private string Stored => _scratch["out/scenario.yaml"];

    [SetUp]
    public void Create() => _scratch = new ScratchFolder();

    [TearDown]
    public void Remove() => _scratch.Dispose();

    [Test]
    public void Values_added_anywhere_in_a_sweep_run_alone_and_the_stored_scenario_gives_the_folder_again()
    {
        const string Wider = $"{Counts}: [3, 2, 1]\nmodulator.power: [-12 dBm, -10 dBm, -8 dBm]";
        const string Old = $"{Symbols} join '@/points.parquet' using (point) where channel_0_count <> 2 and modulator_power_dbm <> -10 "
            + "order by channel_0_count, modulator_power_dbm, burst, carrier";
        Succeeds(Run($"{Counts}: [1, 3]\nmodulator.power: [-12 dBm, -8 dBm]"));
        double[] before = Duck.Numbers(Out, Old);
        List<int> run = [];

        Swept.Open(Wider).Run(new() { OutputDirectory = Out, Progress = new Recorder(run) });
        Swept.Open(Wider).Run(new() { OutputDirectory = Out, Progress = new Recorder(run) });
        Succeeds(Tool.Run("run", Stored, "--out", _scratch["fresh"]));

        Assert.That(run, Is.EqualTo([1, 1, 3, 3, 4, 4, 5, 5, 7, 7]), "Two frames of each new point, and none the second time.");
        Assert.That(Duck.Numbers(Out, Old), Is.EqualTo(before).And.Length.EqualTo(4 * 64 * 2));
        Assert.That(_scratch.Contents("fresh"), Is.EqualTo(_scratch.Contents("out")));
        Assert.That(Duck.Numbers(Out, "select count(distinct bit_pattern) from (select string_agg(sent_label, '' order by burst, carrier) "
            + "as bit_pattern from '@/symbols.parquet' group by point)"), Is.EqualTo([9]));
    }

    [Test]
    public void A_run_without_a_sweep_becomes_one_point_of_a_sweep()
    {
        Succeeds(Run($"{Counts}: [1]", "--set", "sweep=null"));
        double[] before = Duck.Numbers(Out, Symbols);

        Succeeds(Run($"{Counts}: [2, 1]"));

        Assert.That(Duck.Numbers(Out, Symbols + " where point = 1"), Is.EqualTo(before));
    }

    [Test]
    public void A_removed_value_is_refused_and_overwrite_replaces_the_run_and_no_other_file()
    {
        string[] mine = ["out/notes.txt", "out/figures/mine.svg", "out/journal/todo.txt"];
        Array.ForEach(mine, file => _scratch.Write(file, "mine"));
        Succeeds(Run($"{Counts}: [1, 2]"));

        Tool refused = Run($"{Counts}: [1, 3]");
        Succeeds(Run($"{Counts}: [1, 3]", "--overwrite"));

        Assert.That(refused.ExitCode, Is.EqualTo(2));
        Assert.That(refused.Error, Does.Contain("channel.0.count (2 in the folder, 1 now)").And.Contain("--overwrite"));
        Assert.That(mine.Select(file => File.ReadAllText(_scratch[file])), Is.All.EqualTo("mine"));
        Succeeds(Tool.Run("run", _scratch["s.yaml"], "--out", _scratch["fresh"]));
        Assert.That(_scratch.Contents("out").Where(file => file.Key != "notes.txt"), Is.EquivalentTo(_scratch.Contents("fresh")));
    }

    [Test]
    public void Overwrite_replaces_the_results_of_0_1_0()
    {
        using ScratchFolder old = Format1.Copy();

        Succeeds(Tool.Run("run", _scratch.Write("s.yaml", Swept.Yaml($"{Counts}: [1]")), "--out", old.Root, "--overwrite"));

        Assert.That(ResultSet.Open(old.Root).Points, Has.Count.EqualTo(1));
        Assert.That(Directory.GetFiles(old.Root, "*edited*"), Is.Empty);
    }

    [Test]
    public void An_edit_of_the_stored_scenario_that_keeps_its_meaning_changes_nothing()
    {
        Succeeds(Run($"{Counts}: [1, 2]", "--shard", "0/2"));
        string edited = "# For the thesis\r\n" + File.ReadAllText(Stored).Replace("10 km", "10000 m", StringComparison.Ordinal) + "\n";
        File.WriteAllText(Stored, edited);
        _scratch.Write("out/summary.csv", "");

        Succeeds(Tool.Run("run", Stored, "--out", Out, "--shard", "1/2"));
        Succeeds(Tool.Run("merge", Out));

        Assert.That(ResultSet.Open(Out).IsComplete);
        Assert.That(File.ReadAllText(Stored), Is.EqualTo(edited));
        Succeeds(Run($"{Counts}: [1, 2, 3]"));
        Assert.That(
            File.ReadAllText(_scratch["out/scenario.edited-1.yaml"]), Is.EqualTo(edited), "An extension must not lose the comment.");
    }

    [TestCase("noise_figure: 5 dB", "noise_figure: 6 dB", "channel.0.stages.1.noise_figure (5 dB in the run, 6 dB in the file)")]
    [TestCase("bursts: 8", "bursts: 16", "bursts (8 in the run, 16 in the file)")]
    [TestCase("seed: 1", "sead: 1", "cannot be read")]
    public void Any_other_edit_of_it_is_an_error(string text, string edited, string message)
    {
        Succeeds(Run($"{Counts}: [1, 2]", "--shard", "0/1"));
        File.WriteAllText(Stored, File.ReadAllText(Stored).Replace(text, edited, StringComparison.Ordinal));

        Tool merge = Tool.Run("merge", Out), again = Tool.Run("run", Stored, "--out", Out);

        Assert.That((merge.ExitCode, again.ExitCode), Is.EqualTo((2, 2)));
        Assert.That(merge.Error, Does.Contain("was edited").And.Contain(message));
        Assert.That(_scratch["out/points.parquet"], Does.Not.Exist);
    }

    [Test]
    public void A_run_whose_folder_is_extended_meanwhile_does_not_report_success()
    {
        bool extended = false;
        var progress = new Recorder([], () =>
        {
            extended = extended || Run($"{Counts}: [1]", "--set", "bursts=16", "--shard", "1/2").ExitCode == 0;
        });

        Assert.That(
            () => Swept.Open($"{Counts}: [1]").Run(new() { OutputDirectory = Out, Progress = progress }),
            Throws.InstanceOf<InputException>().With.Message.Contains("merge"));
        Assert.That(extended);
    }

    [Test]
    public void A_scenario_whose_defaults_make_it_very_long_still_merges()
    {
        string stages = string.Join(", ", Enumerable.Repeat("*a", 12_000));
        string scenario = _scratch.Write("long.yaml", $$"""
            x-a: &a {type: raman-fiber, length: 1 m, beta2: 0, gamma: 0, loss: 0}
            bursts: 1
            signal: {time_scale: 100 ps, window: 4, samples: 16, bursts_per_frame: 1}
            modulator: {type: linear, symbols: 4, power: 0 dBm}
            channel: [{type: repeat, count: 0, stages: [{{stages}}]}]
            receiver: {type: linear, training_bursts: 0}
            """);

        Succeeds(Tool.Run("run", scenario, "--out", Out, "--shard", "0/1"));
        Succeeds(Tool.Run("merge", Out));
    }

    [Test]
    public void A_point_that_its_stages_refuse_has_a_row_with_the_reason_and_the_others_run()
    {
        Tool tool = Run("modulator.symbols: [200, 8, 300, 16]", "--json");

        Succeeds(tool);
        Assert.That(tool.Error, Does.Contain("points 0, 2").And.Contain("modulator.symbols: Not run. 200 symbols need more bandwidth"));
        Assert.That(
            Duck.Numbers(Out, "select modulator_symbols, bits, ber is null, snr_db is null, refusal is null from '@/points.parquet'"),
            Is.EqualTo([200, 0, 1, 1, 0, 8, 128, 0, 0, 1, 300, 0, 1, 1, 0, 16, 256, 0, 0, 1]));
        Assert.That(Duck.Numbers(Out, "select distinct point from '@/symbols.parquet' order by 1"), Is.EqualTo([1, 3]));
        Assert.That(Tool.Run("summary", Out, "--json").Output, Is.EqualTo(tool.Output));
        Assert.That(Tool.Run("summary", Out).Output, Does.Contain("refused"));
        Assert.That(
            JsonElement.Parse(tool.Output).GetProperty("points")[2].GetProperty("refusal").GetString(), Does.Contain("300 symbols"));
        Assert.That(File.ReadAllText(_scratch["out/report.html"]), Does.Contain("was not run").And.Not.Contain("NaN"));
        Assert.That(Tool.Run("validate", _scratch["s.yaml"]).Error, Does.Contain("Not run. 200 symbols"));
    }

    [TestCase("modulator.symbols: [200, 300]")]
    [TestCase("modulator.symbls: [8, 16]")]
    [TestCase("modulator.power: [1 mW, 1 km]")]
    public void A_mistake_or_a_sweep_with_no_possible_point_stops_before_any_work(string sweep)
    {
        Assert.That(Run(sweep).ExitCode, Is.EqualTo(2));
        Assert.That(Out, Does.Not.Exist);
    }

    private static void Succeeds(Tool tool) => Assert.That(tool.ExitCode, Is.Zero, tool.Error);

    private Tool Run(string sweep, params string[] more) =>
        Tool.Run(["run", _scratch.Write("s.yaml", Swept.Yaml(sweep)), "--out", Out, .. more]);

    private sealed class Recorder(List<int> points, Action? then = null) : IProgress<RunProgress>
    {
        public void Report(RunProgress value)
        {
            points.Add(value.Point);
            then?.Invoke();
        }
    }
}
