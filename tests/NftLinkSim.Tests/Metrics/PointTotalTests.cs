using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Metrics;

public class PointTotalTests
{
    [Test]
    public void Turned_qpsk_keeps_its_snr_and_upright_qpsk_has_the_ser_and_q_of_theory()
    {
        // The mean of 8 samples has SNR 4, so Q = 2 and SER = 1 − (1 − 0.02275)².
        var noise = new NoiseOptions { Milliwatts = 2 };
        PointResult point = Toy.Run(Toy.Scenario(20_000, noise));
        PointResult turned = Toy.Run(Toy.Scenario(20_000, noise, new SpanOptions { Turn = 3 }));

        Assert.That(new[] { point.Snr?.Value, turned.Snr?.Value, point.Q?.Value }, Has.All.EqualTo(6.0206).Within(0.12));
        Assert.That(point.Ser, Is.EqualTo(0.04498).Within(7).Percent);
        Assert.That(new[] { point.QLow?.Value, point.Q?.Value, point.QHigh?.Value }, Is.Ordered.And.Unique);
        Assert.That((turned.Q, turned.QLow, turned.Gmi), Is.EqualTo(((Decibels?)null, (Decibels?)null, 0.0)));
    }

    [Test]
    public void Without_errors_q_has_only_a_lower_bound()
    {
        PointResult point = Toy.Run(Toy.Scenario(250));

        Assert.That(new[] { point.Q, point.QHigh }, Has.All.Null);

        // The bound is (1 − 0.025^(1/250))/2 = 7.32e-3, which a Gaussian exceeds at 2.441σ.
        Assert.That(point.QLow?.Value, Is.EqualTo(20 * Math.Log10(2.441)).Within(0.005));
        Assert.That((point.MutualInformation, point.Gmi), Is.EqualTo((2.0, 2.0)));
        Assert.That(point.Papr?.Value, Is.Zero.Within(1e-12));
        Assert.That(point.BitRate, Is.EqualTo(4 / 80e-12).Within(1e-3));
    }

    [Test]
    public void The_snr_of_eight_symbols_is_right_on_average()
    {
        var random = new RandomSource(6);
        double Snr() => Math.Pow(10, Enumerable.Range(0, 8)
            .Select(k => Complex.FromPolarCoordinates(1 + k % 2, k))
            .Select(s => ErrorVector.Of(s, new Complex(0, 2) * s + new Complex(random.NextGaussian(), random.NextGaussian()) / 2))
            .Aggregate((a, b) => a + b).SnrDecibels(8)!.Value / 10);

        Assert.That(Enumerable.Range(0, 40_000).Average(_ => Snr()), Is.EqualTo(4 * 2.5 / 0.5).Within(1).Percent);
    }

    [Test]
    public void Eigenvalue_variances_are_pooled_about_each_carriers_own_mean()
    {
        static FrameStatistics One(int carrier, Complex offset)
        {
            Burst With(Complex lambda) => new(1) { Spectrum = new() { Lines = [new() { Eigenvalue = lambda, Carrier = carrier }] } };
            return FrameStatistics.Of([With(new(carrier, 1))], [With(new Complex(carrier, 1) + offset)], 1);
        }

        FrameStatistics total = One(0, new(5, 0)) + One(2, new(-1, 1)) + One(0, new(7, 0)) + One(2, new(-2, 3)) + One(2, new(-3, 5));

        Assert.That(total.Eigenvalues.VarianceRe, Is.EqualTo((2 + 2) / 3.0).Within(1e-13));
        Assert.That(total.Eigenvalues.VarianceIm, Is.EqualTo((0 + 8) / 3.0).Within(1e-13));
        Assert.That(One(0, 1).Eigenvalues.VarianceRe, Is.Null);
    }

    [TestCase(1024, 0)]
    [TestCase(4096, 0)]
    [TestCase(1001, 3)]
    public void A_sech_pulse_has_the_peak_and_the_bandwidth_of_its_closed_form(int samples, double shift)
    {
        // The spectrum is sech²(πω/2), so 99 % lie where |tanh(πω/2)| < 0.99, and the variance of ω is 1/3.
        var grid = (Toy.Scenario(1).Signal with { Window = 100, Samples = samples }).ToGrid();
        var field = new Field(grid);
        for (int n = 0; n < samples; n++)
        {
            double t = (n - samples / 2) * grid.Step;
            field[n] = Complex.FromPolarCoordinates(1 / Math.Cosh(t), shift * t);
        }

        var meter = new FieldMeter(grid);
        meter.Measure(field);
        double omega = 2 * Math.PI / grid.Step;
        (double mean, double squared, double peak) = FieldMeter.Powers(field, 1);

        Assert.That(meter.Spectrum().Bandwidth99 * omega, Is.EqualTo(4 / Math.PI * Math.Atanh(0.99)).Within(0.5).Percent);
        Assert.That(meter.Spectrum().Variance * omega * omega, Is.EqualTo(1 / 3.0).Within(1).Percent);
        Assert.That(new[] { peak / mean, squared / mean }, Is.EqualTo(new[] { 50, 2 / 3.0 }).Within(1e-9));
    }
}
