using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Tests.Stages;

/// <summary>Each modulator with its receiver, on two polarisations.</summary>
internal sealed class TwoPolarizationLinkTests
{
    // P₀ = 1.88 mW, and x = 0.54.
    private const string Link = """
        bursts: 2
        signal: {time_scale: 100 ps, window: 64, samples: 512, bursts_per_frame: 2, polarizations: 2}
        modulator: {type: soliton, eigenvalues: [0.3i, 0.6i]}
        channel: [{type: fiber, length: 500 km, beta2: -21.7 ps^2/km, gamma: 1.3 /W/km, loss: 0, tolerance: 1e-4}]
        receiver: {type: nft}
        """;

    private const string Joint =
        "{type: joint, discrete: {eigenvalues: [0.3i, 0.6i]}, continuous: {carriers: 16, guard: 44, power: -24 dBm}}";

    private static readonly string[] s_links = ["channel=[]", "channel.0.beta2=-21.7 ps^2/km", "channel.0.beta2=21.7 ps^2/km"];

    [Test]
    public void Linear_symbols_return_by_back_propagation(
        [Values("linear, symbols: 51", "ofdm, carriers: 24, guard: 30, precompensation: 0.3")] string modulator,
        [ValueSource(nameof(s_links))] string link) =>
        AssertClean(Trial.Run(
            Link,
            $"modulator={{type: {modulator}, power: -3 dBm}}",
            "receiver={type: linear, compensation: back-propagation, training_bursts: 0}",
            link));

    [Test]
    public void Nft_carriers_return_their_symbols(
        [Values(
            "{type: b-modulation, carriers: 16, guard: 40, power: -22 dBm}",
            "{type: b-modulation, carriers: 8, shape: flat-top, guard: 36, power: -19 dBm, barrier: scale, precompensation: 0.5}",
            "{type: reflection, carriers: 16, guard: 48, power: -18 dBm, precompensation: 0.5}")]
        string modulator,
        [ValueSource(nameof(s_links))] string link) =>
        AssertClean(Trial.Run(Link, $"modulator={modulator}", link));

    [Test]
    public void Nft_solitons_return_their_symbols(
        [Values("{type: soliton, eigenvalues: [0.2+0.4i, -0.2+0.5i], log_magnitudes: [2, -2], constellation: 16-qam}", Joint)]
        string modulator,
        [Values("channel=[]", "receiver.reference=received", "receiver.reference=sent", "receiver.training_bursts=16")] string change) =>
        AssertClean(Trial.Run(Link, $"modulator={modulator}", change));

    // The noise in 1 GHz is 30 dB below the signal, and a symbol's SNR is its energy over the noise's density in one polarisation.
    [TestCase("linear, symbols: 128", "linear", TestName = "Linear_pulses_have_the_snr_of_theory")]
    [TestCase("ofdm, carriers: 128, guard: 16", "linear", TestName = "Linear_carriers_have_the_snr_of_theory")]
    [TestCase("b-modulation, carriers: 128, guard: 16", "nft", TestName = "Nft_b_modulation_has_the_snr_of_theory")]
    [TestCase("reflection, carriers: 128, guard: 16", "nft", TestName = "Nft_reflection_has_the_snr_of_theory")]
    public void White_noise_gives_the_snr_of_theory(string modulator, string receiver)
    {
        PointResult point = Trial.Run(
            Link,
            $"modulator={{type: {modulator}, power: -50 dBm, constellation: qpsk}}",
            $"receiver={{type: {receiver}, training_bursts: 0}}",
            "channel=[{type: awgn, snr: 30 dB, bandwidth: 1 GHz, signal_power: -50 dBm}]",
            "bursts=64");

        // Four standard errors of 8192 symbols are 0.19 dB. The fit loses a little of the outer carriers, so there are many.
        Assert.That(point.Groups.Select(group => group.Snr?.Value), Is.All.EqualTo(30 + 10 * Math.Log10(6.4 / 128)).Within(0.19));
        Assert.That(point.LaunchPower.Dbm, Is.EqualTo(-50).Within(0.02));
    }

    [TestCase("{type: linear, symbols: 16, power: -10 dBm}", "linear", 1, TestName = "Linear_tracking_follows_one_laser_within_a_burst")]
    [TestCase("{type: ofdm, carriers: 16, guard: 40, power: -10 dBm}", "linear", 16, TestName = "Linear_tracking_follows_ofdm_bursts")]
    [TestCase("{type: soliton, eigenvalues: [0.3i, 0.6i]}", "nft", 16, TestName = "Nft_tracking_follows_solitons")]
    [TestCase(Joint, "nft", 16, TestName = "Nft_tracking_follows_both_spectra")]
    public void Tracking_removes_the_phase_of_a_laser(string modulator, string receiver, int burstsPerFrame)
    {
        PointResult Run(bool tracks) => Trial.Run(
            Link,
            $"modulator={modulator}",
            $"receiver={{type: {receiver}, track_phase: {(tracks ? "true" : "false")}, training_bursts: 0}}",
            $"channel=[{{type: laser, frequency_offset: {(burstsPerFrame == 1 ? 20 : 2)} MHz}}]",
            $"signal.bursts_per_frame={burstsPerFrame}",
            "bursts=16");
        (PointResult plain, PointResult tracked) = (Run(false), Run(true));

        Assert.That(plain.Evm?.Value, Is.GreaterThan(-10));
        Assert.That(tracked.Groups.Select(group => group.Evm?.Value), Is.All.LessThan(-25));
    }

    [Test]
    public void Linear_tracking_finds_no_time_order_in_the_carriers_of_one_burst()
    {
        SignalGrid grid = StageLink.Grid(64, 512, bursts: 1);
        var ofdm = new OfdmModulator(new OfdmOptions { Carriers = 16, Guard = 40, Power = new(1e-4) }, grid, Abstractions.Link.Empty);

        Assert.That(new LinearReceiver(new() { TrackPhase = true }, grid, Abstractions.Link.Empty, ofdm).MootWarnings, Is.Empty);
    }

    // With the same symbols on x and y, the field is the scalar one of the same power, along (1, 1)/√2.
    [TestCase(false)]
    [TestCase(true)]
    public void Nft_bursts_with_equal_components_are_those_of_one_polarisation(bool onReflection)
    {
        SignalGrid one = StageLink.Grid(64, 512, bursts: 1), two = one with { Polarizations = 2 };
        Field Launch(SignalGrid grid)
        {
            // A single carrier of QPSK has the same energy in every burst, so that both calibrations are exact.
            (var power, Normalization units) = (new Power(1e-4), StageLink.Normalization);
            IModulator modulator = onReflection
                ? new ReflectionModulation(new() { Carriers = 1, Spacing = 0.5, Constellation = "qpsk", Power = power }, grid, units)
                : new BModulation(new() { Carriers = 1, Spacing = 0.5, Constellation = "qpsk", Power = power }, grid, units);
            (var burst, var field) = (new Burst(modulator.SymbolsPerBurst), new Field(grid));
            burst.Symbols.Fill(modulator.Constellation.Points[1]);
            modulator.Modulate([burst], field, new FrameContext { Random = new RandomSource(1) });
            return field;
        }

        static Complex[] Samples(Field field, double factor) => [.. Enumerable.Range(0, field.Length).Select(n => factor * field[n])];
        (Complex[] scalar, Field vector) = (Samples(Launch(one), Math.Sqrt(0.5)), Launch(two));

        Assert.That(Bench.Error(Samples(vector.Polarization(0), 1), scalar), Is.LessThan(1e-3));
        Assert.That(Bench.Error(Samples(vector.Polarization(1), 1), scalar), Is.LessThan(1e-3));
    }

    [Test]
    public void Nft_solitons_have_8_9_of_gamma_in_their_power() =>
        Assert.That(Trial.Run(Link).LaunchPower.Watts / Trial.Run(Link, "signal.polarizations=1").LaunchPower.Watts,
            Is.EqualTo(9.0 / 8).Within(1e-4));

    [Test]
    public void Nft_fast_darboux_is_refused() =>
        Assert.That(Trial.Refusal(Link, "modulator.method=fast-darboux").Key, Is.EqualTo("modulator.method"));

    private static void AssertClean(PointResult point)
    {
        Assert.That(point.Groups.Select(group => group.Polarization).Distinct(), Is.EqualTo([0, 1]));
        Assert.That(point.BitErrors, Is.Zero);
        Assert.That(point.Groups.Select(group => group.Evm?.Value), Is.All.LessThan(-40));
    }
}
