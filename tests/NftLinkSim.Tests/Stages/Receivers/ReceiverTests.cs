using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

internal sealed class ReceiverTests
{
    // 32 GBd, on a grid of 128 GS/s.
    private const string Linear = """
        bursts: 64
        signal: {time_scale: 1 ns, window: 8, samples: 1024}
        modulator: {type: linear, symbols: 256, power: 0 dBm}
        receiver: {type: linear, training_bursts: 0}
        """;

    private const string Soliton = """
        bursts: 256
        signal: {time_scale: 25 ps, window: 24, samples: 64}
        modulator: {type: soliton, eigenvalues: [0.5i], constellation: qpsk}
        receiver: {type: nft}
        """;

    private const string Noise = "{type: awgn, eb_n0: 20 dB}";
    private const string Fiber = "{type: fiber, length: 2500 km, beta2: -2 ps^2/km, gamma: 1.3 /W/km, loss: 0, steps: 100}";

    private const string Spans = "channel=[{type: repeat, count: 5, stages: "
        + "[{type: fiber, length: 80 km, dispersion: 17 ps/nm/km, beta3: 0.1 ps^3/km, gamma: 1.3 /W/km, loss: 0.2 dB/km}, "
        + "{type: edfa, noise: false}]}]";

    [Test]
    public void Each_compensation_undoes_what_it_names()
    {
        double Evm(params string[] changes) => Trial.Run(Linear, ["bursts=8", Spans, .. changes]).Evm!.Value.Value;

        Assert.That(Evm("receiver.compensation=none"), Is.GreaterThan(0));
        Assert.That(Evm("channel.0.stages.0.gamma=0"), Is.LessThan(-200));

        // A dispersed signal is Gaussian, and turns by 2γPL_eff = 0.055 rad in each span.
        Assert.That(Evm(), Is.EqualTo(20 * Math.Log10(5 * 0.055)).Within(0.5));
        Assert.That(Evm("receiver.training_bursts=8"), Is.InRange(-35, -22));
        Assert.That(Evm("receiver.compensation=back-propagation"), Is.LessThan(-55));
    }

    [TestCase("16-psk", 8)]
    [TestCase("qpsk", 8)]
    [TestCase("16-psk", 1)]
    public void Without_a_drift_tracking_changes_nothing(string constellation, int burstsPerFrame)
    {
        string[] link = [$"modulator.constellation={constellation}", $"signal.bursts_per_frame={burstsPerFrame}", $"channel=[{Noise}]"];
        PointResult plain = Trial.Run(Soliton, link), tracked = Trial.Run(Soliton, [.. link, "receiver.track_phase=true"]);

        Assert.That(tracked.Snr!.Value.Value, Is.EqualTo(plain.Snr!.Value.Value).Within(0.01));
        Assert.That(tracked.BitErrors, Is.AtMost(plain.BitErrors));
    }

    [TestCase(Soliton, "linewidth: 2 MHz", 64, 0)]
    [TestCase(Soliton, "linewidth: 2 MHz, frequency_offset: 50 MHz", 64, 64)]
    [TestCase(Linear, "linewidth: 200 kHz", 32, 16)]
    [TestCase(Linear, "linewidth: 4 MHz", 1, 0)]
    public void Tracking_follows_a_laser_and_ends_its_warning(string scenario, string laser, int burstsPerFrame, int training)
    {
        string[] link =
        [
            $"channel=[{{type: laser, {laser}}}, {{type: awgn, eb_n0: 22 dB}}]", $"signal.bursts_per_frame={burstsPerFrame}",
            $"receiver.training_bursts={training}",
        ];
        PointResult plain = Trial.Run(scenario, link), tracked = Trial.Run(scenario, [.. link, "receiver.track_phase=true"]);

        Assert.That(tracked.Snr!.Value.Value, Is.GreaterThan((plain.Snr?.Value ?? 0) + 4).And.InRange(16, 25.2));
        Assert.That(plain.Warnings.Select(warning => warning.Code), Has.Member("phase-restarts"));
        Assert.That(tracked.Warnings.Select(warning => warning.Code), Has.No.Member("phase-restarts"));
    }

    [Test]
    public void A_symbol_does_not_help_to_estimate_its_own_phase([Values(1, 3)] int symbols)
    {
        var grid =
            new SignalGrid { TimeScale = new(1e-10), Window = 40, SamplesPerBurst = 256, BurstsPerFrame = 8, Wavelength = new(1550e-9) };
        var options = new SolitonOptions { Eigenvalues = [.. Enumerable.Range(1, symbols).Select(k => new Complex(0, 0.4 * k))] };
        var modulator = new SolitonModulator(options, grid, Link.Empty, new Normalization(Link.Empty, grid.TimeScale));
        Burst[] Frame(Func<int, double> phase) => [.. Enumerable.Range(0, 8).Select(index =>
        {
            var burst = new Burst(symbols);
            burst.Symbols.Fill(modulator.Constellation.Points[0] * Complex.FromPolarCoordinates(1, phase(index)));
            return burst;
        })];

        var recovery = new CarrierRecovery(modulator, grid, symbolsFollowInTime: false);
        recovery.Train(Frame(_ => 0), Frame(index => 0.5 * index + 0.01 * Math.Sin(index * index)));
        Burst[] clean = Frame(index => 0.5 * index), noisy = Frame(index => 0.5 * index);
        var noise = Complex.FromPolarCoordinates(1, 0.2);
        noisy[4].Symbols[0] *= noise;
        recovery.Apply(clean);
        recovery.Apply(noisy);

        Assert.That((clean[7].Symbols[0] - modulator.Constellation.Points[0]).Magnitude, Is.LessThan(0.02));
        Assert.That((noisy[4].Symbols[0] - noise * clean[4].Symbols[0]).Magnitude, Is.LessThan(1e-12));
    }

    [TestCase($"channel=[{Fiber}, {Noise}]", "sent", "received")]
    [TestCase($"channel=[{Noise}, {Fiber}]", "received", "sent")]
    public void The_wrong_reference_gives_a_hint_and_training_finds_the_right_one(string channel, string right, string wrong)
    {
        PointResult good = Trial.Run(Soliton, channel, $"receiver.reference={right}");
        PointResult bad = Trial.Run(Soliton, channel, $"receiver.reference={wrong}");
        PointResult trained = Trial.Run(Soliton, channel, $"receiver.reference={wrong}", "receiver.training_bursts=128");

        Assert.That(good.Evm!.Value.Value, Is.LessThan(bad.Evm!.Value.Value - 3));
        Assert.That(trained.Evm!.Value.Value, Is.LessThan(good.Evm!.Value.Value + 0.2));
        Assert.That(bad.Warnings.Single(warning => warning.Code == "better-reference").Message, Does.Contain($"reference: {right}"));
        Assert.That(good.Warnings.Concat(trained.Warnings).Select(warning => warning.Code), Has.No.Member("better-reference"));
    }

    [Test]
    public void A_receiver_that_expects_two_eigenvalues_reports_all_three()
    {
        var grid =
            new SignalGrid { TimeScale = new(1e-10), Window = 40, SamplesPerBurst = 1024, BurstsPerFrame = 1, Wavelength = new(1550e-9) };
        var normalization = new Normalization(Link.Empty, grid.TimeScale);
        var modulator = new SolitonModulator(
            new SolitonOptions { Eigenvalues = [new(0, 0.7), new(0, 1.7)] }, grid, Link.Empty, normalization);
        (var field, var burst) = (new Field(grid), new Burst(2));
        field.WriteBurst(0, normalization.ReceivedAmplitude, [.. Bench.Times(1024, 40).Select(t => (Complex)(3.2 / Math.Cosh(t)))]);

        new NftReceiver(new NftReceiverOptions(), grid, normalization, modulator).Receive(
            field, [burst], new FrameContext { Random = new(1) });
        IReadOnlyList<SpectralLine> lines = burst.Spectrum!.Lines;
        Assert.That(lines.Select(line => line.Carrier), Is.EqualTo(new int?[] { null, 1, 0 }));
        Assert.That(Bench.Error(lines.Select(line => line.Eigenvalue), [new(0, 2.7), new(0, 1.7), new(0, 0.7)]), Is.LessThan(1e-7));
        Assert.That(Bench.Error(burst.Symbols.ToArray(), [-1, 1]), Is.LessThan(1e-7));
    }
}
