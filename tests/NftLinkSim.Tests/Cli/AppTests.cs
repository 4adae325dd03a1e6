using System.Text.Json;
using NftLinkSim.Input;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

public class AppTests
{
    private ScratchFolder _scratch = null!;
    private string _scenario = null!;

    [SetUp]
    public void Create()
    {
        _scratch = new ScratchFolder();
        Scenario scenario = Toy.Scenario(100, new NoiseOptions { Milliwatts = 2 }, new FaultOptions { From = 3, Does = "warn" });
        _scenario = _scratch.Write("toy.yaml", ScenarioWriter.ToYaml(scenario, Toy.Catalog));
    }

    [TearDown]
    public void Remove() => _scratch.Dispose();

    [TestCase("", "Usage")]
    [TestCase("walk", "walk")]
    [TestCase("run", "run --help")]
    [TestCase("run --thread 2 a.yaml", "There is no option --thread.")]
    [TestCase("propagate a.yaml b.csv", "--out")]
    [TestCase("run no-such-file.yaml", "no-such-file.yaml")]
    public void A_mistake_in_the_arguments_exits_with_2(string arguments, string expected)
    {
        var tool = Tool.Run(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.That((tool.ExitCode, tool.Output), Is.EqualTo((2, "")));
        Assert.That(tool.Error, Does.Contain(expected));
    }

    [Test]
    public void Threads_must_be_a_positive_number([Values("0", "-1", "many")] string threads)
    {
        Tool tool = Run("--threads", threads);

        Assert.That(tool.ExitCode, Is.EqualTo(2));
        Assert.That(tool.Error, Does.StartWith("error: --threads:"));
    }

    [Test]
    public void Run_prints_the_ber_to_the_output_and_progress_and_warnings_beside_it()
    {
        Tool tool = Run("--set", "channel.0.milliwatts=0", "--set", "bursts=250");

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(tool.Output, Does.Match(@"BER +< 7\.32e-3 .*< 3\.68e-3 if[\s\S]*Q +> 7\.75 dB")
            .And.Contain("0 in 1000 bits"));
        Assert.That(tool.Error, Does.Contain("100 %  250/250 bursts").And.Contain("warning: channel.1: Hot in frame 3. [hot]"));
    }

    [Test]
    public void Json_is_the_row_of_the_points_table_and_the_stored_scenario_gives_it_again()
    {
        Tool tool = Run("--json");

        using var json = JsonDocument.Parse(tool.Output);
        JsonProperty[] row = [.. json.RootElement.GetProperty("points").EnumerateArray().Single().EnumerateObject()];
        Assert.That(
            row.Select(cell => cell.Name),
            Is.EqualTo(Duck.Query(_scratch["out"], "describe from '@/points.parquet'").Select(c => c[0])));
        Assert.That(
            row.Select(cell => cell.Value.ValueKind switch
            {
                JsonValueKind.Number => (object?)cell.Value.GetDouble(),
                JsonValueKind.True or JsonValueKind.False => cell.Value.GetBoolean(),
                _ => cell.Value.GetString(),
            }),
            Is.EqualTo(Duck.Query(_scratch["out"], "from '@/points.parquet'").Single()));
        Assert.That(
            Tool.Run(Toy.Catalog, "run", _scratch["out/scenario.yaml"], "--out", _scratch["again"], "--json").Output,
            Is.EqualTo(tool.Output));
    }

    [Test]
    public void A_failing_stage_exits_with_1_and_no_stack_trace()
    {
        Tool tool = Run("--set", "channel.1.does=throw");

        Assert.That((tool.ExitCode, tool.Output), Is.EqualTo((1, "")));
        Assert.That(
            tool.Error.TrimEnd(),
            Does.EndWith("error: The stage toy-fault at channel.1 failed on frame 3: The fuse blew. (InvalidOperationException)"));
    }

    [Test]
    public void A_stage_that_refuses_its_options_is_reported_at_the_line_of_the_key()
    {
        string scenario = _scratch.Write("link.yaml", "channel:\n  - type: toy-span\n  - type: toy-span\n    reach_km: 5\n");

        var tool = Tool.Run(Toy.Catalog, "propagate", scenario, Pulse(), "--out", _scratch["out.csv"]);

        Assert.That(tool.ExitCode, Is.EqualTo(2));
        Assert.That(tool.Error.TrimEnd(), Is.EqualTo($"error: {scenario}:4: channel.1.reach_km: The link is too long. Shorten it."));
        Assert.That(_scratch["out.csv"], Does.Not.Exist);
    }

    [Test]
    public void Propagate_calibrates_on_the_waveform_itself_and_keeps_its_times()
    {
        string scenario = _scratch.Write("link.yaml", "channel:\n  - {type: toy-span, turn: 1.5707963267948966}\n  - type: toy-level\n");

        var tool = Tool.Run(Toy.Catalog, "propagate", scenario, Pulse(), "--out", _scratch["out.parquet"]);

        Assert.That(tool.ExitCode, Is.Zero, tool.Error);
        Assert.That(tool.Error, Does.Contain("warning: channel.1: Set on frame -1."));
        Assert.That(
            Duck.Numbers(_scratch.Root, "select t * 1e12, re, im from '@/out.parquet' where re^2 + im^2 > 0"),
            Is.EqualTo([12, -0.8 * Math.Sqrt(17 * 4e-3), 0.6 * Math.Sqrt(17 * 4e-3)]).Within(1e-12));
    }

    [Test]
    public void Propagate_does_not_overwrite_what_it_sends()
    {
        string pulse = Pulse(), before = File.ReadAllText(pulse);

        Assert.That(Tool.Run(Toy.Catalog, "propagate", _scenario, pulse, "--out", pulse).ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(pulse), Is.EqualTo(before));
    }

    [Test, Platform(Exclude = "Win", Reason = "A symbolic link needs privileges.")]
    public void Propagate_does_not_overwrite_what_it_sends_through_a_link()
    {
        string pulse = Pulse(), before = File.ReadAllText(pulse), link = File.CreateSymbolicLink(_scratch["link.csv"], pulse).FullName;

        Assert.That(Tool.Run(Toy.Catalog, "propagate", _scenario, link, "--out", pulse).ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(pulse), Is.EqualTo(before));
    }

    private string Pulse() => _scratch.Write(
        "pulse.csv", "t,re,im\n" + string.Concat(Enumerable.Range(5, 17).Select(n => $"{n}e-12,{(n == 12 ? "3,4" : "0,0")}\n")));

    private Tool Run(params string[] options) => Tool.Run(Toy.Catalog, ["run", _scenario, "--out", _scratch["out"], .. options]);
}
