namespace NftLinkSim.Tests.Stages.Channel;

internal sealed class TransceiverImpairmentTests
{
    // A frame of 1 ns, which holds whole periods of every multiple of 1 GHz.
    private const int Samples = 200;
    private const double Step = 5e-12;

    private static readonly int[] s_gigahertz = [-61, -20, -7, 0, 3, 20, 45];

    private static IEnumerable<TestCaseData> Filters()
    {
        static TestCaseData Case(string keys, Func<Complex, Complex> response) => new TestCaseData(keys, response).SetArgDisplayNames(keys);
        static Complex Butterworth3(Complex s) => 1 / ((s + 1) * (s * s + s + 1));
        static Complex Bessel4(Complex s) => 105 / (s * s * s * s + 10 * s * s * s + 45 * s * s + 105 * s + 105);
        double edge2 = Math.Sqrt(1.5 * (Math.Sqrt(5) - 1)), edge4 = 2.113917674904216;
        yield return Case("gaussian", s => Complex.Exp(Math.Log(2) / 2 * s * s));
        yield return Case("gaussian, order: 2", s => Complex.Exp(-Math.Log(2) / 2 * s * s * s * s));
        yield return Case("butterworth, order: 3, keep_delay: true", Butterworth3);
        yield return Case("butterworth, order: 3", s => Butterworth3(s) * Complex.Exp(2 * s));
        yield return Case("butterworth, order: 1, keep_delay: true, center: 10 GHz", s => 1 / (1 + s - new Complex(0, 0.5)));
        yield return Case("bessel, order: 2, keep_delay: true", s => 3 / (edge2 * edge2 * s * s + 3 * edge2 * s + 3));
        yield return Case("bessel", s => Bessel4(edge4 * s) * Complex.Exp(edge4 * s));
    }

    [TestCaseSource(nameof(Filters))]
    public void A_filter_has_its_closed_form(string keys, Func<Complex, Complex> response)
    {
        Complex[] output = Bench.Send($"{{type: filter, bandwidth: 40 GHz, shape: {keys}}}", Tones(_ => 1), Step).Samples;

        Assert.That(Bench.Error(output, Tones(f => response(new Complex(0, f / 20.0)))), Is.LessThan(1e-9));
    }

    [Test]
    public void The_highest_order_passes_half_the_power_at_the_edge([Values("gaussian", "butterworth", "bessel")] string shape) =>
        Assert.That(
            Bench.MeanPower(Bench.Send($"{{type: filter, bandwidth: 40 GHz, shape: {shape}, order: 20}}", Tones(f => f == 20 ? 1 : 0), Step)
                .Samples),
            Is.EqualTo(0.5).Within(1e-9));

    [Test]
    public void The_quadratures_get_their_own_gain_phase_and_delay()
    {
        Complex[] early = Tones(_ => 1, delay: -1.5e-12), late = Tones(_ => 1, delay: 1.5e-12);
        (double gain, Complex turn) = (Math.Pow(10, 0.1), Complex.FromPolarCoordinates(1, Math.PI / 36));

        Complex[] output = Bench.Send("{type: iq-imbalance, amplitude: 2 dB, phase: 10 deg, skew: 3 ps}", Tones(_ => 1), Step).Samples;

        Complex Expected(Complex i, Complex q) =>
            Math.Sqrt(2 / (1 + gain * gain)) * (i.Real / turn + new Complex(0, gain * q.Imaginary) * turn);
        Assert.That(Bench.Error(output, early.Zip(late, Expected)), Is.LessThan(1e-12));
    }

    [Test]
    public void A_slower_converter_keeps_the_band_that_it_holds() => Assert.That(
        Bench.Error(
            Bench.Send("{type: quantizer, bits: 30, sample_rate: 67 GHz}", Tones(_ => 1), Step).Samples,
            Tones(f => Math.Abs(f) < 33.5 ? 1 : 0)),
        Is.LessThan(1e-7));

    [Test]
    public void A_converter_at_half_the_rate_rounds_every_other_sample()
    {
        const string Converter = "type: quantizer, bits: 3, signal_power: 5 W";
        Complex[] input = Tones(f => Math.Abs(f) < 40 ? new Complex(0.9, 0.31) : 0);

        Complex[] output = Bench.Send($"{{{Converter}, sample_rate: 100 GHz}}", input, Step).Samples;

        Complex[] rounded = Bench.Send($"{{{Converter}}}", [.. input.Where((_, n) => n % 2 == 0)], 2 * Step).Samples;
        Assert.That(Bench.Error(output.Where((_, n) => n % 2 == 0), rounded), Is.LessThan(1e-12));
    }

    [TestCase("{type: quantizer, bits: 6, sample_rate: 50 MHz}", "channel.0.sample_rate")]
    [TestCase("{type: quantizer, bits: 6, sample_rate: 500 THz}", "channel.0.sample_rate")]
    [TestCase("{type: filter, shape: bessel, bandwidth: 50 GHz, center: 193 THz}", "channel.0.center")]
    public void What_the_grid_cannot_hold_is_refused(string stage, string key) => Assert.That(Bench.Refusal(stage).Key, Is.EqualTo(key));

    private static Complex[] Tones(Func<int, Complex> amplitude, double delay = 0) =>
    [
        .. Enumerable.Range(0, Samples).Select(n => s_gigahertz
            .Select(f => amplitude(f) * Complex.FromPolarCoordinates(1, f + Math.Tau * f * 1e9 * (n * Step - delay)))
            .Aggregate(Complex.Add)),
    ];
}
