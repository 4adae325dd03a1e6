using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Planning;

public class PointPlanTests
{
    [Test]
    public void Groups_expand_in_order_with_their_paths()
    {
        PointPlan plan = Plan(Toy.Loop(2, new NoiseOptions(), Toy.Loop(2, new SpanOptions { LossDb = 1 })), new LevelOptions());

        string[] once = ["channel.0.stages.0", "channel.0.stages.1.stages.0", "channel.0.stages.1.stages.0"];
        Assert.That(plan.Channel.Stages.Select(stage => stage.Path), Is.EqualTo([.. once, .. once, "channel.1"]));
        Assert.That((plan.Link.Length.Kilometers, plan.Link.NetGain.Value), Is.EqualTo((40.0, -4.0)));
        Assert.That(plan.BitRate, Is.EqualTo(4 / 80e-12).Within(1));
    }

    [Test]
    public void No_two_pipelines_share_a_stage()
    {
        PointPlan plan = Plan(Toy.Loop(2, new SpanOptions()));

        Pipeline[] pipelines = [plan.CreatePipeline(), plan.CreatePipeline()];
        object[] stages = [.. pipelines.SelectMany(p => p.Channel.Steps.Select(s => (object)s.Stage).Concat([p.Modulator, p.Receiver]))];
        Assert.That(stages.Distinct().Count(), Is.EqualTo(8));
    }

    [TestCase("reach_km", "channel.0.stages.1.reach_km")]
    [TestCase("", "channel.0.stages.1")]
    [TestCase("/signal.window", "signal.window")]
    public void A_repeated_stage_that_refuses_its_place_is_reported_once_with_its_full_key(string key, string expected)
    {
        var span = new SpanOptions { ReachKm = 30, FaultKey = key };
        Assert.That(Plan(Toy.Loop(3, new NoiseOptions(), span)).Link.Length.Kilometers, Is.EqualTo(30));

        InputProblem problem = Refusal(Toy.Scenario(1, Toy.Loop(9, new NoiseOptions(), span)));

        Assert.That(problem, Is.EqualTo(new InputProblem(expected, "The link is too long.", "Shorten it.")));
    }

    [Test]
    public void A_channel_past_the_limit_is_refused_without_being_expanded([Values] bool empty)
    {
        StageOptions inner = empty ? Toy.Loop(0) : new NoiseOptions();

        InputProblem problem = Refusal(Toy.Scenario(1, new NoiseOptions(), Toy.Loop(int.MaxValue, Toy.Loop(int.MaxValue, inner))));

        Assert.That(problem.Key, Is.EqualTo("channel.1"));
        Assert.That(problem.Problem, Does.Contain($"{ChannelPlan.MaxBlocks}"));
    }

    [Test]
    public void A_receiver_that_does_not_fit_the_modulator_is_refused_naming_one_that_does()
    {
        InputProblem problem = Refusal(Toy.Scenario(1) with { Receiver = new SpectralOptions() });

        Assert.That(problem.Key, Is.EqualTo("receiver.type"));
        Assert.That(problem.Remedy, Does.Contain("toy-mean").And.Not.Contain("toy-spectral"));
    }

    [Test]
    public void A_link_that_loses_more_than_a_double_holds_is_refused() =>
        Assert.That(Refusal(Toy.Scenario(1, Toy.Loop(400, new SpanOptions { LossDb = 10 }))).Problem, Does.Contain("-4000 dB"));

    private static PointPlan Plan(params StageOptions[] channel) => new(0, Toy.Scenario(1, channel), Toy.Catalog);

    private static InputProblem Refusal(Scenario scenario) =>
        Assert.Throws<InputException>(() => _ = new Simulation(scenario, Toy.Catalog))!.Problems.Single();
}
