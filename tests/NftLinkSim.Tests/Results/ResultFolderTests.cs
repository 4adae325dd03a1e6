using NftLinkSim.Results;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Results;

public class ResultFolderTests
{
    private ScratchFolder _scratch = null!;

    [SetUp]
    public void Create() => _scratch = new ScratchFolder();

    [TearDown]
    public void Remove() => _scratch.Dispose();

    [TestCase("thesis.tex")]
    [TestCase("points.parquet")]
    [TestCase("scenario.yaml")]
    public void A_folder_with_files_of_the_user_is_refused_and_untouched(string file)
    {
        _scratch.Write($"out/{file}", "# mine");

        AssertRefused(Toy.Scenario(8), file);
    }

    [Test]
    public void The_results_of_another_scenario_or_a_longer_run_are_refused_and_untouched()
    {
        Toy.Run(Toy.Scenario(8), _scratch["out"]);

        AssertRefused(Toy.Scenario(8) with { Seed = 2 }, "'seed: 1', and this run has 'seed: 2'");
        AssertRefused(Toy.Scenario(7), "8 bursts");
    }

    [Test]
    public void The_same_scenario_may_run_again_with_more_bursts_over_what_a_killed_run_left()
    {
        Toy.Run(Toy.Scenario(8), _scratch["out"]);
        _scratch.Write("out/.symbols.parquet.partial", new string('x', 100_000));
        _scratch.Write("out/.nftlinksim.lock", "");

        Toy.Run(Toy.Scenario(9), _scratch["out"]);

        Toy.Run(Toy.Scenario(9), _scratch["fresh"]);
        Assert.That(_scratch.Contents("out"), Is.EqualTo(_scratch.Contents("fresh")));
    }

    [Test]
    public void A_run_that_stops_early_leaves_the_earlier_results()
    {
        var fault = new FaultOptions { From = 2 };
        Toy.Run(Toy.Scenario(8, fault), _scratch["out"]);
        Dictionary<string, byte[]> before = _scratch.Contents("out");

        Assert.Throws<SimulationException>(() => Toy.Run(Toy.Scenario(9, fault), _scratch["out"]));

        Assert.That(_scratch.Contents("out"), Is.EqualTo(before));
    }

    [Test]
    public void A_folder_that_a_run_is_writing_is_refused_and_that_run_goes_on()
    {
        using (var live = new ResultWriter(_scratch["out"], Toy.Scenario(8), Toy.Catalog))
        {
            InputException error = Assert.Throws<InputException>(() => Toy.Run(Toy.Scenario(8), _scratch["out"]))!;
            Assert.That(error.Message, Does.Contain("Another run"));
            live.Commit([]);
        }

        Assert.That(_scratch.Contents("out").Keys, Is.EquivalentTo(ResultFormat.Files));
        Assert.That(Duck.Numbers(_scratch["out"], "select count(burst) from '@/spectra.parquet'"), Is.EqualTo([0.0]));
    }

    [TestCase("40 spans, δ = 0.1", "40 spans, δ = 0.1")]
    [TestCase("NF 3/5 dB", "NF 3-5 dB")]
    [TestCase("..", "scenario")]
    public void The_default_folder_is_one_level_under_results(string name, string folder) =>
        Assert.That(ResultFolder.DefaultFor(name), Is.EqualTo(Path.Combine("results", folder)));

    private void AssertRefused(Scenario scenario, string expected)
    {
        Dictionary<string, byte[]> before = _scratch.Contents("out");

        InputException error = Assert.Throws<InputException>(() => Toy.Run(scenario, _scratch["out"]))!;

        Assert.That(error.Message, Does.StartWith(_scratch["out"]).And.Contain(expected).And.Contain("--out"));
        Assert.That(_scratch.Contents("out"), Is.EqualTo(before));
    }
}
