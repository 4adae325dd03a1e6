using MathNet.Numerics;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Running;

public class SimulationTests
{
    private static readonly NoiseOptions s_noise = new() { Milliwatts = 1 };

    [Test]
    public void Qpsk_in_the_noise_of_two_stages_has_the_ber_evm_and_powers_of_theory()
    {
        // Each stage adds its own 1 mW. The mean of 8 samples then has SNR 4, so BER = Q(2) and EVM² = 2 − 2/√(1 + 1/4).
        PointResult point = Toy.Run(Toy.Scenario(20_001, Toy.Loop(2, s_noise)));

        Assert.That((point.Bursts, point.Bits), Is.EqualTo((20_001L, 80_004L)));
        Assert.That(point.Ber, Is.EqualTo(SpecialFunctions.Erfc(Math.Sqrt(2)) / 2).Within(7).Percent);
        Assert.That(point.Ber, Is.GreaterThan(point.BerLow).And.LessThan(point.BerHigh));
        Assert.That(point.Evm?.Value, Is.EqualTo(10 * Math.Log10(2 - 2 / Math.Sqrt(1.25))).Within(0.07));
        Assert.That(point.LaunchPower.Watts, Is.EqualTo(1e-3).Within(1e-15));
        Assert.That(point.ReceivedPower.Watts, Is.EqualTo(3e-3).Within(0.6).Percent);
    }

    [Test]
    public void An_unamplified_link_has_launch_and_received_power_its_loss_apart()
    {
        PointResult point = Toy.Run(Toy.Scenario(6, Toy.Loop(8, new SpanOptions { LossDb = 2 })));

        Assert.That(point.LaunchPower.Dbm - point.ReceivedPower.Dbm, Is.EqualTo(16).Within(1e-12));
        Assert.That((point.Distance.Kilometers, point.BitErrors), Is.EqualTo((80.0, 0L)));
    }

    [Test]
    public void The_files_are_the_same_byte_for_byte_on_any_number_of_threads_and_differ_by_seed()
    {
        using var scratch = new ScratchFolder();
        Scenario scenario = Toy.Scenario(1001, s_noise, new LevelOptions(), new FaultOptions { From = 7, Does = "warn" }) with
        {
            Receiver = new MeanOptions { TrainingBursts = 30 },
        };

        Toy.Run(scenario, scratch["1"], threads: 1);
        Toy.Run(scenario, scratch["5"], threads: 5);
        Toy.Run(scenario with { Seed = 2 }, scratch["seed"]);

        Assert.That(scratch.Contents("5"), Has.Count.EqualTo(7).And.EqualTo(scratch.Contents("1")));
        const string Labels = "select sent_label from '@/symbols.parquet'";
        Assert.That(Duck.Numbers(scratch["seed"], Labels), Is.Not.EqualTo(Duck.Numbers(scratch["1"], Labels)));
    }

    [Test]
    public void Raising_bursts_never_changes_earlier_bursts()
    {
        using var scratch = new ScratchFolder();
        Toy.Run(Toy.Scenario(6, s_noise), scratch["short"]);
        Toy.Run(Toy.Scenario(13, s_noise), scratch["long"]);

        Assert.That(
            Duck.Query(scratch["short"], "from '@/symbols.parquet'"),
            Has.Count.EqualTo(12).And.EqualTo(Duck.Query(scratch["long"], "from '@/symbols.parquet' where burst < 6")));
    }

    [Test]
    public void A_stage_is_calibrated_on_the_pilot_as_it_arrives_there()
    {
        PointResult point = Toy.Run(Toy.Scenario(40, new SpanOptions { LossDb = 7 }, new LevelOptions(), new SpanOptions { LossDb = 10 }));

        Assert.That(point.ReceivedPower.Watts, Is.EqualTo(0.4e-3).Within(1e-15));
        Assert.That(point.Warnings[0], Is.EqualTo(new SimulationWarning("levelled", "channel.1", "Set on frame -1.")));
    }

    [Test]
    public void The_pilot_goes_no_further_than_the_last_stage_that_needs_it()
    {
        var warner = new FaultOptions { From = -1, Does = "warn" };

        Assert.That(Toy.Run(Toy.Scenario(4, new LevelOptions(), warner)).Warnings[1].Message, Is.EqualTo("Hot in frame 0."));
        Assert.That(Toy.Run(Toy.Scenario(4, warner, new LevelOptions())).Warnings[0].Message, Is.EqualTo("Hot in frame -1."));
    }

    [Test]
    public void Every_worker_learns_from_exactly_the_training_bursts_which_are_not_scored()
    {
        Scenario turned = Toy.Scenario(400, new SpanOptions { Turn = Math.PI });
        Assert.That(Toy.Run(turned).Ber, Is.EqualTo(1));

        using var scratch = new ScratchFolder();
        PointResult point = Toy.Run(turned with { Receiver = new MeanOptions { TrainingBursts = 10 } }, scratch["out"], threads: 4);

        Assert.That((point.Bursts, point.BitErrors), Is.EqualTo((400L, 0L)));
        Assert.That(Duck.Numbers(scratch["out"], "select max(abs(received_re - sent_re)) from '@/symbols.parquet'")[0], Is.LessThan(1e-14));
    }

    [TestCase("throw", "The fuse blew.")]
    [TestCase("nan", "NaN")]
    public void A_failing_stage_is_named_with_its_path_and_its_first_bad_frame_and_the_frames_before_are_kept(string does, string expected)
    {
        using var scratch = new ScratchFolder();
        Scenario scenario = Toy.Scenario(400, Toy.Loop(2, s_noise, new FaultOptions { From = 37, Does = does }));

        SimulationException error = Assert.Throws<SimulationException>(() => Toy.Run(scenario, scratch["out"], threads: 4))!;

        Assert.That(error.Message, Does.StartWith("The stage toy-fault at channel.0.stages.1 failed on frame 37").And.Contain(expected));
        Assert.That(Duck.Numbers(scratch["out"], "select bursts, complete from '@/points.parquet'"), Is.EqualTo([37 * 4.0, 0]));
    }

    [Test]
    public void A_cancelled_run_stops()
    {
        using var cancellation = new CancellationTokenSource(50);
        var simulation = new Simulation(Toy.Scenario(1_000_000_000), Toy.Catalog);

        Assert.Throws<OperationCanceledException>(() => simulation.Run(cancellationToken: cancellation.Token));
    }
}
