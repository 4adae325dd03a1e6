using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Tests.Stages;

/// <summary>Links in noise against theory, to four standard errors. That of a variance from n normal values is √(2/n) of it.</summary>
internal sealed class NoiseTheoryTests
{
    private const int Pulses = 4096;

    private static readonly double s_tolerance = 4 * Math.Sqrt(2.0 / Pulses);

    [TestCase("0.5i", 0.5)]
    [TestCase("0.3+0.8i", 0.8)]
    public void The_eigenvalue_of_a_soliton_in_white_noise_has_the_variances_of_perturbation_theory(string eigenvalue, double eta)
    {
        // Back to back P₀ = 1 mW, so N = (0.1 µW/10 GHz)/(P₀T₀).
        const double Density = 1e-4;
        PointResult point = Trial.Run($$"""
            bursts: {{Pulses}}
            signal: {time_scale: 100 ps, window: 20, samples: 192, bursts_per_frame: 64}
            modulator: {type: soliton, eigenvalues: [{{eigenvalue}}]}
            channel: [{type: awgn, power: -40 dBm, bandwidth: 10 GHz}]
            receiver: {type: nft}
            """);

        Assert.That(point.LostEigenvalues, Is.Zero);
        AssertRatio("var η", point.EigenvalueVarianceIm / (eta * Density / 2), s_tolerance);
        AssertRatio("var ξ", point.EigenvalueVarianceRe / (eta * Density / 6), s_tolerance);
    }

    // One amplifier shows the noise's direct shift alone; after 20, three quarters of the variance come from the shifts of ξ.
    [Test]
    public void Solitons_arrive_with_the_gordon_haus_jitter([Values(1, 20)] int spans)
    {
        const int Samples = 128, PerFrame = 64;
        const double Window = 20, Eta = 0.5, T0 = 20e-12, Beta2 = 2e-27, Length = 50e3;
        const string Span = "{type: fiber, length: 50 km, beta2: -2 ps^2/km, gamma: 1.3 /W/km, loss: 0.2 dB/km, steps: 6}, "
            + "{type: edfa, noise_figure: 10 dB}";
        double power = Beta2 / (1.3e-3 * 0.9 / Math.Log(10) * T0 * T0), x = Length * Beta2 / (2 * T0 * T0);
        double density = (10 * 10 - 1) * PhysicalConstants.Planck * PhysicalConstants.SpeedOfLight / 1550e-9 / 2 / (power * T0);
        Complex[] pulse = [.. Bench.Times(Samples, Window).Select(t => (Complex)(Math.Sqrt(power) / Math.Cosh(t)))];
        Complex[] frame = [.. Enumerable.Repeat(pulse, PerFrame).SelectMany(samples => samples)];
        var transform = new ForwardNft(new TimeGrid(-Window / 2, Window / 2, Samples));

        double Position(Complex[] samples)
        {
            DiscreteSpectrum found = transform.Discrete(Array.ConvertAll(samples, a => a / Math.Sqrt(power)));
            (Complex lambda, Complex b) = found.Eigenvalues.Zip(found.NormingConstants).MaxBy(line => line.First.Imaginary);
            return Math.Log(b.Magnitude) / (2 * lambda.Imaginary);
        }

        double variance = Enumerable.Range(1, Pulses / PerFrame)
            .Select(seed => Bench.Send($"{{type: repeat, count: {spans}, stages: [{Span}]}}", frame, T0 * Window / Samples, seed))
            .SelectMany(output => output.Samples.Chunk(Samples)).Average(samples => Math.Pow(Position(samples), 2));
        double drift = 16 * x * x * (Eta * density / 6) * spans * (spans - 1) * (2 * spans - 1) / 6;
        double direct = spans * density * Math.PI * Math.PI / (96 * Eta * Eta * Eta);

        AssertRatio("jitter", variance / (drift + direct), s_tolerance);
    }

    [Test]
    public void Gray_16_qam_at_an_eb_n0_of_10_db_has_its_textbook_ber_and_snr()
    {
        PointResult point = Trial.Run("""
            bursts: 4096
            signal: {time_scale: 1 ns, window: 8, samples: 512}
            modulator: {type: linear, symbols: 256, constellation: 16-qam, power: -3 dBm}
            channel: [{type: awgn, eb_n0: 10 dB, signal_power: -3 dBm}]
            receiver: {type: linear, training_bursts: 0}
            """);

        // The errors are a Poisson count. The SNR's error is that of the noise's power, and √0.32 of it again from the symbols'.
        AssertRatio("BER", point.Ber / 1.754e-3, 4 / Math.Sqrt(1.754e-3 * point.Bits));
        AssertRatio("SNR", point.Snr?.Ratio / 40, 4 * Math.Sqrt(1.32 / point.Symbols));
    }

    private static void AssertRatio(string name, double? ratio, double tolerance)
    {
        TestContext.Out.WriteLine($"{name} over theory: {ratio:F4}, allowed ±{tolerance:F4}");
        Assert.That(ratio, Is.EqualTo(1).Within(tolerance), name);
    }
}
