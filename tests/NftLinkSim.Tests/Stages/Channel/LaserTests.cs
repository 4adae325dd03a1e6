using NftLinkSim.Running;

namespace NftLinkSim.Tests.Stages;

internal sealed class LaserTests
{
    private const double Interval = 1e-11;

    [Test]
    public void The_phase_is_a_wiener_process_of_the_linewidth([Values(1, 16)] int lag)
    {
        Complex[] light = Shine("linewidth: 10 MHz", 1 << 17).Samples;
        double[] turns = [.. Enumerable.Range(1, light.Length / lag - 1).Select(k => (light[k * lag] / light[(k - 1) * lag]).Phase)];
        double variance = Math.Tau * 10e6 * lag * Interval;

        Assert.That(turns.Average(x => x * x) / variance, Is.EqualTo(1).Within(4 * Math.Sqrt(2.0 / turns.Length)));
        Assert.That(light.Max(a => Math.Abs(a.Magnitude - 1)), Is.LessThan(1e-12));
    }

    [TestCase("3 GHz", 3e9)]
    [TestCase("-1.234 GHz", -1.234e9)]
    public void An_offset_turns_the_field_with_its_sign(string offset, double hertz) =>
        Assert.That(Bench.Error(Shine($"frequency_offset: {offset}", 1001).Samples, Tone(hertz, 1001)), Is.LessThan(1e-12));

    [Test]
    public void A_periodic_frame_rounds_the_offset_and_an_open_one_reports_its_jump()
    {
        // The frame holds multiples of 100 MHz.
        Propagation periodic = Shine("frequency_offset: 1.23 GHz, periodic: true", 1000);

        Assert.That(Bench.Error(periodic.Samples, Tone(1.2e9, 1000)), Is.LessThan(1e-12));
        Assert.That(periodic.Warnings.Single().Code, Is.EqualTo("offset-rounded"));
        Assert.That(Shine("frequency_offset: 1.23 GHz", 1000).Warnings.Single().Code, Is.EqualTo("phase-jump"));
        Assert.That(Shine("frequency_offset: 1.2 GHz", 1000).Warnings, Is.Empty);
    }

    [Test]
    public void A_periodic_phase_wraps_round_by_one_ordinary_step([Range(1, 4)] int seed)
    {
        Complex[] light = Shine("linewidth: 10 MHz, periodic: true", 1 << 14, seed).Samples;

        Assert.That((light[0] / light[^1]).Phase, Is.Zero.Within(4 * Math.Sqrt(Math.Tau * 10e6 * Interval)));
    }

    [TestCase("frequency_offset: -600 GHz", "channel.0.frequency_offset")]
    [TestCase("linewidth: 600 GHz", "channel.0.linewidth")]
    [TestCase("linewidth: -1 kHz", "channel.0.linewidth")]
    public void A_line_that_the_band_cannot_hold_is_refused(string keys, string key) =>
        Assert.That(Bench.Refusal($"{{type: laser, {keys}}}").Key, Is.EqualTo(key));

    private static Propagation Shine(string keys, int count, long seed = 1) =>
        Bench.Send($"{{type: laser, {keys}}}", [.. Enumerable.Repeat(Complex.One, count)], Interval, seed);

    private static IEnumerable<Complex> Tone(double hertz, int count) =>
        Enumerable.Range(0, count).Select(n => Complex.FromPolarCoordinates(1, Math.Tau * hertz * n * Interval));
}
