using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;

namespace NftLinkSim.Tests.Metrics;

public class FrameStatisticsTests
{
    [TestCase(0.3, 0.5)]
    [TestCase(1, 1e-10)]
    public void Evm_is_that_of_the_symbols_scaled_to_the_sent_rms(double gain, double noise)
    {
        var random = new RandomSource(5);
        Complex[] sent = [.. Enumerable.Range(0, 200).Select(_ => new Complex(random.NextGaussian(), random.NextGaussian()))];
        Complex[] received = [.. sent.Select(s => gain * s + noise * new Complex(random.NextGaussian(), random.NextGaussian()))];
        static double Energy(IEnumerable<Complex> values) => values.Sum(value => value.Magnitude * value.Magnitude);
        double scale = Math.Sqrt(Energy(sent) / Energy(received));

        double? evm = sent.Zip(received, ErrorVector.Of).Aggregate((a, b) => a + b).Decibels;

        Assert.That(evm, Is.EqualTo(10 * Math.Log10(Energy(sent.Zip(received, (s, r) => scale * r - s)) / Energy(sent))).Within(1e-4));
    }

    [TestCase(0, 1)]
    [TestCase(1, 0)]
    [TestCase(1, 1)]
    public void Evm_is_null_without_power_or_without_error(double sent, double received) =>
        Assert.That(ErrorVector.Of(sent, received).Decibels, Is.Null);

    [Test]
    public void Eigenvalues_are_matched_one_to_one_and_the_rest_are_lost_or_extra()
    {
        static Burst With(params int?[] carriers) => new(1)
        {
            Spectrum = new() { Lines = [.. carriers.Select(c => new SpectralLine { Eigenvalue = Complex.ImaginaryOne, Carrier = c })] },
        };

        var statistics = FrameStatistics.Of([With(0, 1, 3), With(2), With(0)], [With(1, 1, 2, null), With(2), new Burst(1)], 1);

        Assert.That((statistics.Spectra, statistics.LostEigenvalues, statistics.ExtraEigenvalues), Is.EqualTo((2L, 2L, 3L)));
    }
}
