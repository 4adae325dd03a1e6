using NftLinkSim.Tests.Stages;

namespace NftLinkSim.Tests.Diagnostics;

/// <summary>Ordinary edits of the shipped links whose figures would mislead, were they not mended or warned of.</summary>
public class MisleadingLinkTests
{
    private const string Fiber = "beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, loss: 0";

    private static readonly string[] s_singleBursts =
    [
        "bursts=8", "signal.bursts_per_frame=1", "signal.time_scale=40 ps", "channel.0.count=5", "channel.0.stages.0.loss=0",
        "channel.0.stages.1.noise=false",
    ];

    [Test]
    public void Chosen_steps_serve_frames_that_are_stronger_than_the_pilot([Range(1, 6)] int seed)
    {
        double Evm(string steps) => Keying([.. s_singleBursts, $"seed={seed}", $"channel.0.stages.0.steps={steps}"]).Evm!.Value.Value;

        Assert.That(Evm("null"), Is.LessThan(Math.Max(Evm("400") + 1, -55)));
    }

    [Test]
    public void Too_few_given_steps_are_noticed_although_the_first_burst_may_be_empty([Range(1, 4)] int seed) =>
        Assert.That(Codes(Keying([.. s_singleBursts, $"seed={seed}", "channel.0.stages.0.steps=1"])), Has.Member("too-few-steps"));

    [Test]
    public void Solitons_that_walk_round_a_frame_of_one_burst_are_warned_of()
    {
        PointResult point = Keying(
            "bursts=4", "signal.bursts_per_frame=1", "modulator.eigenvalues=[-0.5+0.5i, 0.5+0.5i]", "signal.time_scale=20 ps",
            $"channel=[{{type: fiber, length: 920 km, {Fiber}}}]");

        Assert.That(Message(point, "burst-edges"), Does.Contain("walks 49.9 T₀").And.Contain("signal.window=200"));
    }

    [Test]
    public void A_window_that_sets_the_error_of_a_clean_link_is_warned_of()
    {
        PointResult point = Trial.Run(
            Trial.Shipped("seven-eigenvalues"), "bursts=16", "receiver.training_bursts=0", "channel.0.stages.0.loss=0",
            "channel.0.stages.1.noise=false", "channel.1.bandwidth=1000 GHz", "channel.0.count=22");

        Assert.That(Codes(point), Has.Member("burst-edges"));
    }

    [Test]
    public void Amplifiers_that_do_not_balance_the_loss_are_named_as_the_cause() =>
        Assert.That(Message(Keying("bursts=8", "channel.0.stages.1.gain=9.5 dB"), "path-average"), Does.Contain("9.5 dB below"));

    [Test]
    public void Back_to_back_the_power_scale_is_said_to_be_a_convention() =>
        Assert.That(Codes(Keying("bursts=8", "channel=[]")), Has.Member("nominal-power"));

    [TestCase("1 MHz", true)]
    [TestCase("1 kHz", false)]
    public void A_laser_says_when_the_length_of_a_frame_sets_its_effect(string linewidth, bool warns) =>
        Assert.That(
            Codes(Keying("bursts=8", $"channel=[{{type: laser, linewidth: {linewidth}}}]")).Contains("phase-restarts"), Is.EqualTo(warns));

    [Test]
    public void Reflection_in_normal_dispersion_runs_well_below_its_barrier_and_is_worse_above()
    {
        string[] normal = ["bursts=16", "receiver.training_bursts=16", "channel.1.stages.0.beta2=5.75 ps^2/km"];

        Assert.That(Trial.Run(Trial.Shipped("reflection"), normal).Ber, Is.LessThan(0.02));
        Assert.That(Trial.Run(Trial.Shipped("reflection"), [.. normal, "modulator.power=-6 dBm"]).Ber, Is.GreaterThan(0.02));
    }

    [TestCase(0.01, 1, 1024, null)]
    [TestCase(0.01, 200, 1024, "burst-edges")]
    [TestCase(0.01, 1, 32, "grid-edge")]
    public void A_propagated_pulse_that_outgrows_its_samples_is_warned_of(double amplitude, int kilometers, int samples, string? code)
    {
        double[] times = Bench.Times(samples, 400e-12);
        Complex[] pulse = [.. times.Select(t => (Complex)(amplitude / Math.Cosh(t / 10e-12)))];

        var output = Bench.Send($"{{type: fiber, length: {kilometers} km, {Fiber}}}", pulse, times[1] - times[0]);

        Assert.That(output.Warnings.SingleOrDefault()?.Code, Is.EqualTo(code));
    }

    private static PointResult Keying(params string[] changes) => Trial.Run(Trial.Shipped("eigenvalue-keying"), changes);

    private static IEnumerable<string> Codes(PointResult point) => point.Warnings.Select(warning => warning.Code);

    private static string Message(PointResult point, string code) => point.Warnings.Single(warning => warning.Code == code).Message;
}
