namespace NftLinkSim.Tests.Stages;

/// <summary>Without noise or loss, each modulator is swapped into one link by its own block.</summary>
internal sealed class IdealLinkTests
{
    // P₀ = 1.67 mW, and x = 0.054 for each span.
    private const string Link = """
        bursts: 4
        signal: {time_scale: 100 ps, window: 64, samples: 1024, bursts_per_frame: 2}
        modulator: {type: soliton, eigenvalues: [0.5i]}
        channel:
          - type: repeat
            count: 1
            stages: [{type: fiber, length: 50 km, beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, loss: 0, tolerance: 1e-4}]
        receiver: {type: nft}
        """;

    private const string Linear = "modulator={type: linear, symbols: 64, power: 0 dBm, ";

    private static readonly string[] s_solitons =
    [
        "{type: eigenvalue-keying, eigenvalues: [0.3i, 0.2+0.5i, -0.2+0.5i]}",
        "{type: soliton, eigenvalues: [0.3i, 0.6i], constellation: 8-psk}",
        "{type: soliton, eigenvalues: [0.2+0.4i, -0.2+0.5i], log_magnitudes: [2, -2], constellation: 16-qam}",
        "{type: soliton, eigenvalues: [0.4i, 0.1+0.7i], constellation: 32-apsk, method: fast-darboux}",
    ];

    private static readonly string[] s_carriers =
    [
        "{type: b-modulation, carriers: 16, guard: 40, power: -24 dBm}",
        "{type: b-modulation, carriers: 8, shape: flat-top, guard: 36, power: -17 dBm, barrier: scale, precompensation: 0.5}",
        "{type: reflection, carriers: 16, guard: 48, power: -18 dBm, precompensation: 0.5}",
        "{type: reflection, carriers: 15, shape: raised-cosine, spacing: 0.25, power: -18 dBm, constellation: 64-qam}",
    ];

    [Test]
    public void Solitons_return_their_symbols([ValueSource(nameof(s_solitons))] string modulator, [Values(0, 7, 40)] int spans) =>
        AssertClean(Trial.Run(Link, $"modulator={modulator}", $"channel.0.count={spans}"));

    [Test]
    public void Carriers_return_their_symbols(
        [ValueSource(nameof(s_carriers))] string modulator, [Values(0, 10)] int spans, [Values("-21.7", "21.7")] string beta2) =>
        AssertClean(Trial.Run(Link, $"modulator={modulator}", $"channel.0.count={spans}", $"channel.0.stages.0.beta2={beta2} ps^2/km"));

    [Test]
    public void Linear_pulses_return_their_symbols([Values(0, 10)] int spans, [Values("0", "0.3", "1")] string rollOff) =>
        AssertClean(Trial.Run(
            Link,
            $"modulator={{type: linear, symbols: 101, roll_off: {rollOff}, power: -3 dBm}}",
            "receiver={type: linear, compensation: back-propagation, training_bursts: 0}",
            $"channel.0.count={spans}"));

    [Test]
    public void Ofdm_returns_its_symbols(
        [Values("carriers: 16, guard: 40", "carriers: 1, shape: flat-top, spacing: 0.5", "carriers: 150, shape: raised-cosine, guard: 8")]
        string carriers,
        [Values("channel=[]", "channel.0.count=40")] string link) =>
        AssertClean(Trial.Run(
            Link,
            $"modulator={{type: ofdm, {carriers}, power: 0 dBm, precompensation: 0.3, constellation: [1, 1j, [0, -1], -2]}}",
            "receiver={type: linear, training_bursts: 0}",
            "channel.0.stages.0.gamma=0",
            link));

    [TestCase("-21.7")]
    [TestCase("21.7")]
    public void At_low_power_ofdm_agrees_with_b_modulation(string beta2)
    {
        PointResult Run(string modulator, string receiver) => Trial.Run(
            Link,
            $"modulator={{type: {modulator}, carriers: 32, guard: 40, power: -45 dBm, precompensation: 0.5}}",
            $"receiver={{type: {receiver}, training_bursts: 0}}",
            $"channel=[{{type: fiber, length: 500 km, beta2: {beta2} ps^2/km, gamma: 1.3 /W/km, loss: 0}},"
                + " {type: awgn, snr: 20 dB, bandwidth: 5 GHz}]",
            "bursts=32");
        (PointResult ofdm, PointResult nft) = (Run("ofdm", "linear"), Run("b-modulation", "nft"));

        Assert.That(ofdm.Evm!.Value.Value, Is.EqualTo(nft.Evm!.Value.Value).Within(0.1).And.InRange(-30, -10));
        Assert.That(ofdm.LaunchPower.Dbm, Is.EqualTo(nft.LaunchPower.Dbm).Within(0.01));
    }

    [Test]
    public void The_receiver_follows_a_net_loss() =>
        AssertClean(
            Trial.Run(Link, "channel.0.stages.0.loss=0.2 dB/km", "channel.0.stages.0.length=10 km", "modulator.eigenvalues=[0.3i, 0.6i]"));

    [TestCase("{type: b-modulation, carriers: 16, guard: 40, power: -21 dBm}", "nft")]
    [TestCase("{type: b-modulation, carriers: 4, shape: flat-top, guard: 36, power: -19 dBm, barrier: scale}", "nft")]
    [TestCase("{type: reflection, carriers: 16, guard: 48, power: -16 dBm}", "nft")]
    [TestCase("{type: b-modulation, carriers: 64, guard: 30, power: -15 dBm, constellation: 64-qam, shaping: {entropy: 4.2}}", "nft")]
    [TestCase("{type: ofdm, carriers: 64, guard: 30, power: 1 dBm, constellation: 128-qam, shaping: {entropy: 5.2}}", "linear")]
    [TestCase("{type: linear, symbols: 64, power: 2.5 dBm, shaping: {entropy: 3}}", "linear")]
    [TestCase("{type: ofdm, carriers: 16, shape: raised-cosine, guard: 20, power: 1 dBm}", "linear")]
    [TestCase("{type: linear, symbols: 64, power: 2.5 dBm}", "linear")]
    public void The_launch_power_is_the_one_asked_for(string modulator, string receiver)
    {
        double asked = double.Parse(modulator.Split("power: ")[1].Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture);
        PointResult point = Trial.Run(
            Link, $"modulator={modulator}", $"receiver.type={receiver}", "channel.0.stages.0.steps=1", "bursts=400");

        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(asked).Within(0.15));
    }

    [TestCase("{type: b-modulation, carriers: 16, guard: 40, power: 10 dBm, barrier: scale}")]
    [TestCase("{type: b-modulation, carriers: 5, shape: flat-top, guard: 36, power: 10 dBm, barrier: scale}")]
    public void An_unreachable_power_is_refused_with_the_highest_that_works(string modulator)
    {
        InputProblem problem = Trial.Refusal(Link, $"modulator={modulator}");
        double reachable = double.Parse(
            problem.Remedy.Split("reachable is ")[1].Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture);

        Assert.That(problem.Key, Is.EqualTo("modulator.power"));
        Assert.That(Trial.Run(Link, $"modulator={modulator}", At(reachable)).Ber, Is.LessThan(0.02));
        Assert.That(Trial.Refusal(Link, $"modulator={modulator}", At(reachable + 0.5)).Key, Is.EqualTo("modulator.power"));

        static string At(double dbm) => FormattableString.Invariant($"modulator.power={dbm} dBm");
    }

    [TestCase("modulator={type: linear, symbols: 64, power: 0 dBm}", "receiver.type", "Use linear.")]
    [TestCase("receiver.type=linear", "receiver.type", "Use nft.")]
    [TestCase("receiver.training_bursts=3", "receiver.training_bursts", "at least 6")]
    [TestCase("modulator.constellation=24-qam", "modulator.constellation", "16-qam")]
    [TestCase(Linear + "constellation: [1, 1i, -1]}", "modulator.constellation", "2, 4, 8")]
    [TestCase(Linear + "constellation: []}", "modulator.constellation", "2, 4, 8")]
    [TestCase(Linear + "constellation: [0, -0]}", "modulator.constellation.1", "once")]
    [TestCase(Linear + "constellation: [1, one]}", "modulator.constellation.1", "0.2+0.45i")]
    [TestCase(Linear + "constellation: [1, 1e999]}", "modulator.constellation.1", "such as")]
    [TestCase(Linear + "shaping: {entropy: 4.1}}", "modulator.shaping.entropy", "more than 2 and at most 4")]
    [TestCase(Linear + "shaping: {entropy: 2}}", "modulator.shaping.entropy", "more than 2 and at most 4")]
    [TestCase(Linear + "constellation: 8-psk, shaping: {entropy: 2.5}}", "modulator.shaping.entropy", "several rings")]
    [TestCase("modulator.log_magnitudes=[1, 2]", "modulator.log_magnitudes", "one for each")]
    [TestCase("modulator.log_magnitudes=[40]", "signal.window", "would hold it")]
    [TestCase("modulator={type: reflection, carriers: 4, power: -20 dBm}", "modulator.guard", "spacing")]
    [TestCase("modulator={type: reflection, carriers: 4, spacing: 0.01, power: -20 dBm}", "modulator.spacing", "above 0.049")]
    [TestCase("modulator={type: reflection, carriers: 400, guard: 50, power: -20 dBm}", "signal.samples", "4096")]
    public void What_does_not_fit_is_refused_with_a_remedy(string change, string key, string remedy)
    {
        InputProblem problem = Trial.Refusal(Link, change);

        Assert.That(problem.Key, Is.EqualTo(key));
        Assert.That(problem.Remedy, Does.Contain(remedy));
    }

    private static void AssertClean(PointResult point)
    {
        Assert.That(point.BitErrors, Is.Zero);
        Assert.That(point.Evm?.Value, Is.LessThan(-40));
    }
}
