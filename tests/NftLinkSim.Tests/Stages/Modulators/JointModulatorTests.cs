using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

internal sealed class JointModulatorTests
{
    private static readonly Complex[] s_eigenvalues = [new(0, 0.3), new(0, 0.6)];

    [TestCase(-12, "qpsk", null, 32)]
    [TestCase(-25, "16-apsk", null, 32)]
    [TestCase(-14, "16-qam", 3.5, 32)]
    [TestCase(-28, "qpsk", null, 1)]
    public void Back_to_back_both_parts_have_an_snr_above_35_dB(double dbm, string constellation, double? entropy, int carriers)
    {
        SignalGrid grid = StageLink.Grid(64, 512, 8);
        JointOptions options = Options(dbm, carriers);
        Shaping? shaping = entropy is { } bits ? new() { Entropy = bits } : null;
        JointModulator modulator =
            Modulator(options with { Discrete = options.Discrete with { Constellation = constellation, Shaping = shaping } }, grid);
        var frame = StageLink.Send(modulator, new NftReceiver(new(), grid, StageLink.Normalization, modulator), grid);

        Assert.That(StageLink.Snr(frame, ..2), Is.GreaterThan(35));
        Assert.That(StageLink.Snr(frame, 2..), Is.GreaterThan(35));
        Assert.That(frame.Received.Select(Labels), Is.EqualTo(frame.Sent.Select(Labels)));
    }

    [Test]
    public void The_solitons_add_their_energy_to_the_power_asked_for_and_the_burst_stays_centred()
    {
        SignalGrid grid = StageLink.Grid(64, 512, 32);
        JointOptions options = Options(-12, 32);
        JointModulator modulator = Modulator(options with { Continuous = options.Continuous with { Constellation = "qpsk" } }, grid);
        double[] times = Bench.Times(512, 64);

        StageLink.Send(modulator, new NftReceiver(new(), grid, StageLink.Normalization, modulator), grid, field =>
        {
            double solitons = 4 * 0.9 / 64 * StageLink.Normalization.PowerScale.Watts;
            double moment = Enumerable.Range(0, field.Length).Average(n => times[n % 512] * Math.Pow(field[n].Magnitude, 2));
            Assert.That(new Power(field.MeanPower().Watts - solitons).Dbm, Is.EqualTo(-12).Within(0.05));
            Assert.That(moment / field.MeanPower().Watts, Is.EqualTo(0).Within(0.5));
        });
    }

    [TestCase(false)]
    [TestCase(true)]
    public void Training_corrects_the_solitons_and_each_carrier(bool trackPhase)
    {
        // A delay scales each norming constant, and gives each carrier a phase of its own.
        static void Delay(Field field)
        {
            Complex[] samples = [.. Enumerable.Range(0, field.Length).Select(n => field[n] * Complex.FromPolarCoordinates(1, 0.3))];
            for (int n = 0; n < field.Length; n++)
            {
                field[(n + 1) % field.Length] = samples[n];
            }
        }

        SignalGrid grid = StageLink.Grid(64, 256, 32);
        JointModulator modulator = Modulator(Options(-24, 8), grid);
        var receiver = new NftReceiver(new() { TrainingBursts = 32, TrackPhase = trackPhase }, grid, StageLink.Normalization, modulator);
        var before = StageLink.Send(modulator, receiver, grid, Delay);
        receiver.Train(before.Sent, before.Received);
        var after = StageLink.Send(modulator, receiver, grid, Delay, seed: 2);

        Assert.That(new[] { StageLink.Snr(before, ..2), StageLink.Snr(before, 2..) }, Is.All.LessThan(12));
        Assert.That(new[] { StageLink.Snr(after, ..2), StageLink.Snr(after, 2..) }, Is.All.GreaterThan(30));
    }

    [TestCase("modulator.continuous.guard=64", "modulator.continuous.guard")]
    [TestCase("modulator.continuous.spacing=1", "modulator.continuous.guard")]
    [TestCase("modulator.discrete.eigenvalues=[0.5i, 0.5i]", "modulator.discrete.eigenvalues.1")]
    [TestCase("modulator.discrete.constellation='[0, 1]'", "modulator.discrete.constellation")]
    [TestCase("modulator.discrete.eigenvalues=[0.02i]", "signal.window")]
    [TestCase("channel.0.stages.0.beta2=5 ps^2/km", "channel.0.stages.0.beta2")]
    public void A_mistake_names_its_key(string change, string key) =>
        Assert.That(Trial.Refusal(Trial.Shipped("joint"), change).Key, Is.EqualTo(key));

    private static int[] Labels(Burst burst) => burst.Labels.ToArray();

    private static JointOptions Options(double dbm, int carriers) => new()
    {
        Discrete = new() { Eigenvalues = s_eigenvalues },
        Continuous = new() { Carriers = carriers, Guard = 30, Power = Power.FromDbm(dbm) },
    };

    private static JointModulator Modulator(JointOptions options, SignalGrid grid) =>
        new(options, grid, Link.Empty, StageLink.Normalization);
}
