using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Stages;

internal sealed class RamanFiberTests
{
    private const string Span = "type: raman-fiber, length: 80 km, loss: 0.2 dB/km";
    private const double Neper = 0.23025850929940457;   // ln P for each dB
    private const double Photon = PhysicalConstants.Planck * PhysicalConstants.SpeedOfLight / 1550e-9;

    private static readonly Complex[] s_pulse =
        [.. Bench.Times(256, 30).Select(t => Complex.FromPolarCoordinates(0.1 / Math.Cosh(t), t / 3))];

    // The options, and the on-off gain in dB over the first z km.
    private static IEnumerable<TestCaseData> Gains =>
    [
        Case("gain: 12 dB", z => 12 * z / 80),
        Case("pump: forward", z => 16 * Pumped(0.25, z)),
        Case("pump: backward, gain: 10 dB, pump_loss: 0.3 dB/km", z => 10 * (1 - Pumped(0.3, 80 - z))),
        Case("pump: bidirectional, gain: 20 dB", z => 10 * (Pumped(0.25, z) + 1 - Pumped(0.25, 80 - z))),
        Case("gain_profile: [0.1 dB/km, 0.2 dB/km, 0.3 dB/km]", z => 0.1 * z + z * z / 800),
        Case("gain_profile: [0.4 dB/km, 0, 0.3 dB/km], positions: [0, 20 km, 80 km]", z => 4 + Math.Pow(z - 20, 2) / (z < 20 ? -100 : 400)),
    ];

    [Test]
    public void Ideal_gain_without_noise_is_lossless_fiber()
    {
        const string Glass = "beta2: -20 ps^2/km, beta3: 0.1 ps^3/km, gamma: 2 /W/km, steps: 50";
        var raman = Bench.Send($"{{{Span}, {Glass}, noise: false}}", s_pulse, 3e-12);
        var lossless = Bench.Send($"{{type: fiber, length: 80 km, loss: 0, {Glass}}}", s_pulse, 3e-12);

        Assert.That(Bench.Error(raman.Samples, lossless.Samples), Is.LessThan(1e-12));
        Assert.That(raman.Link.AccumulatedNonlinearity, Is.EqualTo(160).Within(1e-10));
    }

    [TestCaseSource(nameof(Gains))]
    public void The_gain_and_the_self_phase_follow_the_power_along_the_fiber(string gain, Func<double, double> decibels)
    {
        var output = Bench.Send($"{{{Span}, beta2: 0, gamma: 2 /W/km, {gain}, noise: false, steps: 3}}", s_pulse, 1e-12);

        double Level(double z) => Math.Exp(Neper * (decibels(z) - 0.2 * z));
        double kerr = 2 * Integral(Level);
        var expected = s_pulse.Select(a => a * Complex.FromPolarCoordinates(Math.Sqrt(Level(80)), kerr * a.Magnitude * a.Magnitude));
        Assert.That(Bench.Error(output.Samples, expected), Is.LessThan(1e-9));
        Assert.That(output.Link.NetGain.Value, Is.EqualTo(decibels(80) - 16).Within(1e-9));
        Assert.That(output.Link.AccumulatedNonlinearity, Is.EqualTo(kerr).Within(1e-7).Percent);
    }

    [TestCaseSource(nameof(Gains))]
    public void The_noise_is_the_emission_of_each_point_times_the_gain_after_it(string gain, Func<double, double> decibels)
    {
        var output = Bench.Send($"{{{Span}, beta2: -20 ps^2/km, gamma: 0, {gain}, n_sp: 2, steps: 3}}", new Complex[1 << 16], 1e-11);

        // By parts, ∫g·G(L)/G(z) dz = G(L) − 1 + α∫G(L)/G(z) dz, where G is the net gain.
        double Level(double z) => Math.Exp(Neper * (decibels(z) - 0.2 * z));
        double photons = Level(80) - 1 + 0.2 * Neper * Integral(z => Level(80) / Level(z));
        Assert.That(Bench.MeanPower(output.Samples), Is.EqualTo(2 * Photon * photons * 1e11).Within(1.5).Percent);
    }

    [TestCase(10)]
    [TestCase(1000)]
    public void The_noise_of_ideal_gain_is_circular_and_does_not_depend_on_the_steps(int steps)
    {
        Complex[] noise = Bench.Send($"{{{Span}, beta2: -20 ps^2/km, gamma: 0, steps: {steps}}}", new Complex[1 << 15], 1e-11).Samples;

        // n_sp·hν·αL over 100 GHz, with n_sp = 1.1377 at 300 K. One quadrature's power has a standard error of 0.8 %.
        double quadrature = 1.1377 * Photon * 16 * Neper * 1e11 / 2;
        Assert.That(noise.Average(n => n.Real * n.Real), Is.EqualTo(quadrature).Within(2.5).Percent);
        Assert.That(noise.Average(n => n.Imaginary * n.Imaginary), Is.EqualTo(quadrature).Within(2.5).Percent);
        Assert.That(noise.Average(n => n.Real * n.Imaginary) / quadrature, Is.Zero.Within(0.02));
    }

    [Test]
    public void The_temperature_sets_the_spontaneous_emission()
    {
        static Complex[] Noise(string option) =>
            Bench.Send($"{{{Span}, beta2: 0, gamma: 0, steps: 4, {option}}}", new Complex[64], 1e-11).Samples;

        // n_sp = 1/(1 − e^(−hΔν/kT)) is 2 at T = hΔν/(k·ln 2).
        Assert.That(Bench.Error(Noise("temperature: 913.95 K"), Noise("n_sp: 2")), Is.LessThan(1e-5));
    }

    [Test]
    public void An_amplifier_makes_up_only_what_the_pump_leaves()
    {
        var output = Bench.Send(
            $"{{{Span}, beta2: 0, gamma: 0, pump: backward, gain: 10 dB, noise: false}}, {{type: edfa, noise: false}}", s_pulse, 1e-12);

        Assert.That(Bench.Error(output.Samples, s_pulse), Is.LessThan(1e-12));
    }

    [TestCase("n_sp: 2, temperature: 290 K", "temperature")]
    [TestCase("pump_loss: 0.3 dB/km", "pump_loss")]
    [TestCase("gain_profile: [0.2 dB/km]", "gain_profile")]
    [TestCase("gain_profile: [0.2 dB/km, 0.2 dB/km], pump: forward", "gain_profile")]
    [TestCase("gain_profile: [0.2 dB/km, 0.2 dB/km], positions: [0, 70 km]", "positions")]
    [TestCase("gain_profile: [0.2 dB/km, 0.2 dB/km], positions: [0, 40 km, 80 km]", "positions")]
    public void Options_that_do_not_fit_together_are_refused(string options, string key)
    {
        var refusal = Assert.Throws<InputException>(() => Bench.Send($"{{{Span}, beta2: 0, gamma: 0, {options}}}", s_pulse, 1e-12));

        Assert.That(refusal!.Problems.Single().Key, Does.EndWith(key));
    }

    private static TestCaseData Case(string options, Func<double, double> decibels) =>
        new TestCaseData(options, decibels).SetArgDisplayNames(options);

    /// <summary>The share of a pump's gain that lies within z km of where it enters.</summary>
    private static double Pumped(double loss, double z) => (1 - Math.Exp(-Neper * loss * z)) / (1 - Math.Exp(-Neper * loss * 80));

    private static double Integral(Func<double, double> integrand) =>
        MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(integrand, 0, 80, 4000);
}
