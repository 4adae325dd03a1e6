using CsCheck;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.LinearAlgebra;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Stages;

internal sealed class FiberTests
{
    // T₀ = 10 ps, β₂ = −20 ps²/km and γ = 2 /W/km: P₀ = 0.1 W, and x = 1 after 10 km.
    private const string Lossless = "type: fiber, beta2: -20 ps^2/km, gamma: 2 /W/km, loss: 0";
    private const double T0 = 10e-12;

    private static readonly Complex[] s_eigenvalues = [new(0.5, 0.6), new(-0.4, 0.5)];

    [TestCase(1024)]
    [TestCase(960)]
    [TestCase(1001)]
    public void Two_solitons_collide_as_their_closed_form_says_with_an_error_of_second_order(int count)
    {
        double[] errors = [.. new[] { 400, 800, 1600 }.Select(steps => CollisionError($", steps: {steps}", count))];

        Assert.That(errors[2], Is.LessThan(1e-4));
        Assert.That(new[] { errors[0] / errors[1], errors[1] / errors[2] }, Is.All.EqualTo(4).Within(0.1));
    }

    // Twice the steps that are needed would lower the error by 2^order.
    [TestCase(1e-2, 2)]
    [TestCase(1e-5, 4)]
    public void Chosen_steps_meet_the_tolerance_without_waste(double tolerance, int order) => Assert.That(
        CollisionError(FormattableString.Invariant($", tolerance: {tolerance}"), 1024), Is.InRange(tolerance / (1 << order), tolerance));

    [Test]
    public void Loss_is_exact_when_the_step_does_not_divide_the_length()
    {
        Complex[] input = [.. Enumerable.Repeat(new Complex(Math.Sqrt(1e-3), 0), 64)];
        var output = Bench.Send("{type: fiber, length: 80 km, beta2: 0, gamma: 0, loss: 0.2 dB/km, step: 0.3 km}", input, 1e-12);

        Assert.That(Bench.Error(output.Samples, input.Select(a => a * Math.Sqrt(25.118864315e-6 / 1e-3))), Is.LessThan(1e-10));
    }

    [TestCase("beta2: -21.682619391414896 ps^2/km")]
    [TestCase("dispersion: 17 ps/nm/km")]
    public void Dispersion_chirps_a_gaussian_as_its_closed_form_says(string dispersion)
    {
        double[] times = Bench.Times(1024, 100 * T0);
        var width = new Complex(T0 * T0, 21.682619391414896e-27 * 20e3);
        Complex[] input = [.. times.Select(t => (Complex)Math.Exp(-t * t / (2 * T0 * T0)))];
        var output = Bench.Send($"{{type: fiber, length: 20 km, {dispersion}, gamma: 0, loss: 0}}", input, times[1] - times[0]);

        Assert.That(Bench.Error(output.Samples, times.Select(t => T0 / Complex.Sqrt(width) * Complex.Exp(-t * t / (2 * width)))),
            Is.LessThan(1e-12));
    }

    [Test]
    public void Third_order_dispersion_turns_a_tone_as_the_equation_says()
    {
        double[] times = Bench.Times(128, 128e-12);
        double omega = Math.Tau * 9 / 128e-12;
        Complex[] input = [.. times.Select(t => Complex.FromPolarCoordinates(1, omega * t))];
        var output = Bench.Send("{type: fiber, length: 50 km, beta2: 0, beta3: 0.13 ps^3/km, gamma: 0, loss: 0, steps: 3}", input, 1e-12);

        // A_z = (β₃/6)A_TTT = (β₃/6)(iω)³A
        Complex factor = Complex.Exp(0.13e-39 / 6 * Complex.Pow(new Complex(0, omega), 3) * 50e3);
        Assert.That(Bench.Error(output.Samples, input.Select(a => a * factor)), Is.LessThan(1e-12));
    }

    [TestCase(1)]
    [TestCase(300)]
    public void Self_phase_follows_the_effective_length_at_large_and_small_angles(int steps)
    {
        Complex[] input = [.. Bench.Times(250, 10).Select(t => new Complex(0.3, 0.2) / Math.Cosh(t))];
        var output = Bench.Send(
            $"{{type: fiber, length: 80 km, beta2: 0, gamma: 1.3 /W/km, loss: 0.2 dB/km, steps: {steps}}}", input, 1e-12);

        double alpha = 0.02 * Math.Log(10), phase = 1.3 * (1 - Math.Exp(-80 * alpha)) / alpha;
        Assert.That(
            Bench.Error(output.Samples, input.Select(a => a * Complex.Exp(new Complex(-40 * alpha, phase * a.Magnitude * a.Magnitude)))),
            Is.LessThan(1e-12));
    }

    [Test]
    public void A_lossy_fiber_agrees_with_a_runge_kutta_solution()
    {
        double[] times = Bench.Times(128, 24 * T0);
        Complex[] input = [.. times.Select(t => 0.4 / Math.Cosh(t / T0) * Complex.FromPolarCoordinates(1, 0.3 * t / T0))];
        const double Step = 10, Alpha = 0.05e-3 * 2.302585092994046;
        Complex[] Slope(Complex[] a)
        {
            Complex[] linear = [.. a];
            Fourier.Forward(linear, FourierOptions.Matlab);
            double[] omega = [.. Fourier.FrequencyScale(128, 1 / (times[1] - times[0])).Select((f, k) => Math.Tau * (k == 64 ? -f : f))];
            linear = [.. linear.Select((x, k) => x * new Complex(-Alpha / 2, -10e-27 * omega[k] * omega[k]))];
            Fourier.Inverse(linear, FourierOptions.Matlab);
            return [.. linear.Zip(a, (l, x) => l + new Complex(0, 2e-3 * x.Magnitude * x.Magnitude) * x)];
        }

        static Complex[] Plus(Complex[] a, Complex[] slope, double length) => [.. a.Zip(slope, (x, s) => x + length * s)];
        Complex[] field = input;
        for (int step = 0; step < 500; step++)
        {
            Complex[] k1 = Slope(field), k2 = Slope(Plus(field, k1, Step / 2)), k3 = Slope(Plus(field, k2, Step / 2));
            Complex[] k4 = Slope(Plus(field, k3, Step));
            field = Plus(Plus(Plus(Plus(field, k1, Step / 6), k2, Step / 3), k3, Step / 3), k4, Step / 6);
        }

        var output = Bench.Send(
            "{type: fiber, length: 5 km, beta2: -20 ps^2/km, gamma: 2 /W/km, loss: 0.5 dB/km, tolerance: 1e-7}", input,
            times[1] - times[0]);
        Assert.That(Bench.Error(output.Samples, field), Is.LessThan(1e-7));
    }

    [Test]
    public void A_lossless_fiber_keeps_the_energy_of_any_signal() =>
        Gen.Select(Gen.Int[2, 300], Gen.Int[1, 20], Gen.Long).Sample(
            (count, steps, seed) =>
            {
                var random = new RandomSource(seed);
                Complex[] input =
                    [.. Enumerable.Range(0, count).Select(_ => new Complex(random.NextGaussian(), random.NextGaussian()) / 5)];
                Complex[] output = Bench.Send($"{{{Lossless}, length: 9 km, steps: {steps}}}", input, 1e-12).Samples;
                Assert.That(Bench.MeanPower(output), Is.EqualTo(Bench.MeanPower(input)).Within(1e-10).Percent);
            },
            seed: "0000000000001", iter: 30, threads: 1);

    [Test]
    public void Spans_with_lumped_gain_are_normalised_by_their_path_average()
    {
        const string Span =
            "{type: fiber, length: 50 km, beta2: -20 ps^2/km, gamma: 2 /W/km, loss: 0.2 dB/km, steps: 1}, {type: edfa, noise: false}";
        var normalization = new Normalization(
            Bench.Send($"{{type: repeat, count: 3, stages: [{Span}]}}", new Complex[8], 1e-12).Link, new Duration(T0));

        Assert.That(normalization.PowerScale.Watts, Is.EqualTo(0.1 * Math.Log(10) / 0.9).Within(1e-12));
        Assert.That(normalization.Distance, Is.EqualTo(15).Within(1e-12));
    }

    private static double CollisionError(string steps, int count)
    {
        double[] times = Bench.Times(count, 64);
        Complex[] input = [.. times.Select(t => Math.Sqrt(0.1) * TwoSolitons(t, -1))];
        var output = Bench.Send($"{{{Lossless}, length: 20 km{steps}}}", input, (times[1] - times[0]) * T0);
        return Bench.Error(output.Samples, times.Select(t => Math.Sqrt(0.1) * TwoSolitons(t, 1)));
    }

    /// <summary>The reflectionless solution from its linear system, with bₖ = e^(4iλₖ²x): the solitons meet at x = 0.</summary>
    private static Complex TwoSolitons(double t, double x)
    {
        Complex[] l = s_eigenvalues, bar = [.. l.Select(Complex.Conjugate)];
        Complex[] c = [.. Enumerable.Range(0, 2).Select(k =>
            Complex.Exp(Complex.ImaginaryOne * l[k] * (4 * l[k] * x + 2 * t)) * (l[k] - bar[k]) * (l[k] - bar[1 - k]) / (l[k] - l[1 - k]))];
        Matrix<Complex> system = Matrix<Complex>.Build.Dense(2, 2, (j, k) => (j == k ? 1 / Complex.Conjugate(c[j]) : 0)
            + c[0] / ((bar[j] - l[0]) * (l[0] - bar[k])) + c[1] / ((bar[j] - l[1]) * (l[1] - bar[k])));
        return new Complex(0, -2) * system.Solve(CreateVector.Dense(2, Complex.One)).Sum();
    }
}
