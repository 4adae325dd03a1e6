using NftLinkSim.Running;
using NftLinkSim.Storage;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Results;

public class ResultFolderTests
{
    private ScratchFolder _scratch = null!;

    [SetUp]
    public void Create() => _scratch = new ScratchFolder();

    [TearDown]
    public void Remove() => _scratch.Dispose();

    [TestCase("points.parquet")]
    [TestCase("scenario.yaml")]
    public void A_file_of_the_user_under_one_of_our_names_is_refused_and_untouched(string file)
    {
        _scratch.Write($"out/{file}", "# mine");

        AssertRefused(Toy.Scenario(8), file);
        AssertRefused(Toy.Scenario(8), file, overwrite: true);
    }

    [Test]
    public void The_results_of_another_scenario_or_a_longer_run_are_refused_and_untouched()
    {
        Toy.Run(Toy.Scenario(8), _scratch["out"]);

        AssertRefused(Toy.Scenario(8) with { Seed = 2, Name = "b" }, "name (toy in the folder, b now), seed (1 in the folder, 2 now)");
        AssertRefused(Toy.Scenario(8) with { Seed = 2 }, "run --overwrite");
        AssertRefused(Toy.Scenario(7), "longer run of this scenario. These keys differ: bursts (8 in the folder, 7 now)");
    }

    [Test]
    public void The_same_scenario_may_run_again_with_more_bursts_over_what_a_killed_run_left()
    {
        Toy.Run(Toy.Scenario(8), _scratch["out"]);
        _scratch.Write("out/.symbols.parquet.partial", new string('x', 100_000));
        _scratch.Write("out/journal/0-of-1.lock", "");

        Toy.Run(Toy.Scenario(9), _scratch["out"]);

        Toy.Run(Toy.Scenario(9), _scratch["fresh"]);
        Assert.That(_scratch.Contents("out"), Is.EqualTo(_scratch.Contents("fresh")));
    }

    [Test]
    public void An_extension_that_fails_keeps_the_earlier_rows_and_marks_the_point_incomplete()
    {
        var fault = new FaultOptions { From = 2 };
        Toy.Run(Toy.Scenario(8, fault), _scratch["out"]);
        double[] before = Duck.Numbers(_scratch["out"], "select count(*) from '@/symbols.parquet'");

        Assert.Throws<SimulationException>(() => Toy.Run(Toy.Scenario(9, fault), _scratch["out"]));

        Assert.That(Duck.Numbers(_scratch["out"], "select bursts, complete from '@/points.parquet'"), Is.EqualTo([8.0, 0]));
        Assert.That(Duck.Numbers(_scratch["out"], "select count(*) from '@/symbols.parquet'"), Is.EqualTo(before));
    }

    [Test]
    public void A_folder_that_a_run_is_writing_is_refused_until_it_ends()
    {
        using (new StoredRun(new Simulation(Toy.Scenario(8), Toy.Catalog), _scratch["out"]).Folder.Claim(1, 0))
        {
            AssertRefused(Toy.Scenario(8), "Another run");
            AssertRefused(Toy.Scenario(8), "Another run", overwrite: true);
        }

        Assert.That(Toy.Run(Toy.Scenario(8), _scratch["out"]).Bursts, Is.EqualTo(8));
    }

    [Test]
    public void Frames_of_other_code_are_never_joined_with_new_ones()
    {
        Toy.Run(Toy.Scenario(8), _scratch["out"]);
        string[] build = File.ReadAllLines(_scratch["out/journal/build.txt"]);

        _scratch.Write("out/journal/build.txt", $"{build[0]}\nNftLinkSim.Tests as it was");
        AssertRefused(Toy.Scenario(8), "other code: NftLinkSim.Tests as it was");
        _scratch.Write("out/journal/build.txt", string.Join('\n', ["NftLinkSim 0.0.1", .. build[1..]]));
        AssertRefused(Toy.Scenario(9), "other code: NftLinkSim 0.0.1");
        Directory.Delete(_scratch["out/journal"], recursive: true);
        AssertRefused(Toy.Scenario(9), "not the journal");
    }

    [Test]
    public void Other_code_that_stored_no_frame_is_replaced()
    {
        new StoredRun(new Simulation(Toy.Scenario(8), Toy.Catalog), _scratch["out"]).Folder.Claim(3, null);
        _scratch.Write("out/journal/build.txt", "a plug-in that failed");

        Assert.That(Toy.Run(Toy.Scenario(8), _scratch["out"]).Bursts, Is.EqualTo(8));
    }

    [Test]
    public void A_stop_that_would_drop_finished_frames_is_refused()
    {
        Toy.Run(Toy.Scenario(8), _scratch["out"]);

        AssertRefused(Toy.Scenario(8) with { Stop = new() { BitErrors = 5 } }, "stop.bit_errors (not set in the folder, 5 now)");
    }

    [Test]
    public void A_run_that_fails_on_its_first_frame_leaves_no_folder()
    {
        Assert.Throws<SimulationException>(() => Toy.Run(Toy.Scenario(8, new FaultOptions()), _scratch["out"]));

        Assert.That(_scratch["out"], Does.Not.Exist);
    }

    [TestCase("40 spans, δ = 0.1", "40 spans, δ = 0.1")]
    [TestCase("NF 3/5 dB", "NF 3-5 dB")]
    [TestCase("..", "scenario")]
    public void The_default_folder_is_one_level_under_results(string name, string folder) =>
        Assert.That(ResultFolder.DefaultFor(name), Is.EqualTo(Path.Combine("results", folder)));

    private void AssertRefused(Scenario scenario, string expected, bool overwrite = false)
    {
        Dictionary<string, byte[]> before = _scratch.Contents("out");

        InputException error = Assert.Throws<InputException>(
            () => new Simulation(scenario, Toy.Catalog).Run(new() { OutputDirectory = _scratch["out"], Overwrite = overwrite }))!;

        Assert.That(error.Message, Does.StartWith(_scratch["out"]).And.Contain(expected).And.Contain("--out"));
        Assert.That(_scratch.Contents("out"), Is.EqualTo(before));
    }
}
