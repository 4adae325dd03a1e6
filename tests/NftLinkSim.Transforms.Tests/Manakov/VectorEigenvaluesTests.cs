using static NftLinkSim.Transforms.Tests.ExactSignals;
using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

public class VectorEigenvaluesTests
{
    private static readonly Complex s_i = Complex.ImaginaryOne;
    private static readonly Line[] s_pair = [new(new(-0.25, 0.7), new(0.3, -0.2), -0.6), new(new(0.3, 0.5), 2, s_i)];

    [Test]
    public void One_soliton_gives_its_closed_form([Values(256, 1000, 1024)] int count)
    {
        Line line = new(new(0.4, 0.6), new(1, 2), new(-0.5, 0.3));
        DiscreteSpectrum spectrum = Solve(20, count, t =>
        {
            Complex shape = -1.2 * Complex.Exp(-0.8 * s_i * t) / Math.Cosh(1.2 * t - Math.Log(line.Size)) / line.Size;
            return (shape * Complex.Conjugate(line.X), shape * Complex.Conjugate(line.Y));
        });
        AssertLines(spectrum, [line], count < 1000 ? 1e-4 : 1e-7);
        Assert.That(spectrum.Warnings, Is.Empty);
    }

    [Test]
    public void Two_solitons_of_different_polarisations_are_read_back()
    {
        var (x, y) = Solitons(s_pair, 1);
        Assert.That(Worst([x, y], [new(0.38256931, 0.45240518), new(0.70655995, 0.16639427)]), Is.LessThan(1e-8));
        DiscreteSpectrum spectrum = Solve(24, 1024, t => Solitons(s_pair, t));
        AssertLines(spectrum, s_pair, 1e-6);
        Assert.That(Worst([spectrum.Energy, spectrum.SolitonEnergy, spectrum.RadiationEnergy], [4.8, 4.8, 0]), Is.LessThan(1e-4));
        Assert.That(spectrum.Warnings, Is.Empty);
    }

    [Test]
    public void They_converge_at_fourth_order_or_more()
    {
        DiscreteSpectrum[] spectra = [.. Enumerable.Range(0, 3).Select(k => Solve(28, 512 << k, t => Solitons(s_pair, t)))];
        Assert.That(Orders(spectra.Select(s => Worst(s.Eigenvalues, [.. s_pair.Select(line => line.Lambda)]))), Is.All.GreaterThan(3.8));
        Assert.That(Orders(spectra.Select(s => Worst(s.NormingConstantsY, [.. s_pair.Select(line => line.Y)]))), Is.All.GreaterThan(3.8));
    }

    [Test]
    public void The_second_order_scheme_converges_within_its_estimates()
    {
        DiscreteSpectrum[] spectra =
            [.. Enumerable.Range(0, 3).Select(k => Solve(24, 1000 << k, t => Solitons(s_pair, t), ForwardScheme.SecondOrder))];
        Assert.That(Orders(spectra.Select(s => Worst(s.NormingConstants, [.. s_pair.Select(line => line.X)]))), Is.All.InRange(1.9, 2.1));
        AssertLines(spectra[0], s_pair, 1e-2);
    }

    [Test]
    public void A_constant_rotation_turns_the_scalar_result([Values(0, 0.7, Math.PI / 2)] double angle, [Values(5.4, 12.2)] double height)
    {
        var (sech, grid) = (new Sech(height, 3), new TimeGrid(-32, 32, 4096));
        Complex u = Math.Round(Math.Cos(angle), 15) * Complex.Exp(0.4 * s_i), v = Math.Sin(angle) * Complex.Exp(-2 * s_i);
        Complex[] q = sech.Samples(grid);
        DiscreteSpectrum scalar = new ForwardNft(grid).Discrete(q);
        DiscreteSpectrum vector = new VectorForwardNft(grid).Discrete([.. q.Select(value => u * value)], [.. q.Select(value => v * value)]);
        Assert.That(Worst(vector.Eigenvalues, scalar.Eigenvalues), Is.LessThan(1e-4));
        Assert.That(Worst(vector.NormingConstants, Turned(scalar.NormingConstants, u)), Is.LessThan(1e-4));
        Assert.That(Worst(vector.NormingConstantsY, Turned(scalar.NormingConstants, v)), Is.LessThan(1e-4));
        Assert.That(Error([.. vector.Residues, .. vector.ResiduesY], [.. Turned(sech.Residues, u), .. Turned(sech.Residues, v)]),
            Is.LessThan(1e-4));
        Assert.That(vector.RadiationEnergy, Is.EqualTo(scalar.RadiationEnergy).Within(1e-2));
        Assert.That(vector.IsComplete);
        Assert.That(scalar.NormingConstantsY, Is.Empty);

        static Complex[] Turned(IEnumerable<Complex> values, Complex by) => [.. values.Select(b => b * Complex.Conjugate(by))];
    }

    [Test]
    public void Forty_solitons_of_one_polarisation_keep_their_norming_constants([Values(1e-9, 0.9)] double angle)
    {
        Complex u = Math.Cos(angle), v = Math.Sin(angle) * s_i;
        Line[] lines = [.. Enumerable.Range(0, 40).Select(k => new Line(s_i * (39.5 - k), (k % 2 * 2 - 1) * u, (k % 2 * 2 - 1) * -v))];
        AssertLines(Solve(24, 8192, t => (40 * u / Math.Cosh(t), 40 * v / Math.Cosh(t))), lines, 1e-4);
    }

    [Test]
    public void A_root_just_off_the_axis_is_put_on_its_own_side([Values(-3e-3, 3e-3, -0.03, 0.03)] double height)
    {
        // The coarse trains move this root by more than its height.
        DiscreteSpectrum spectrum = Solve(30, 512, t =>
        {
            Complex q = (4.5 + height) * Complex.Exp(-6 * s_i * t) / Math.Cosh(t);
            return (0.6 * q, 0.8 * q);
        });
        Assert.That(Worst(spectrum.Eigenvalues, new Sech(4.5 + height, 3).Eigenvalues), Is.LessThan(1e-3));
    }

    [Test]
    public void Random_solitons_lie_within_their_error_estimates([Range(1, 12)] int seed)
    {
        var random = new Random(seed);
        Line[] lines = [.. Enumerable.Range(0, 1 + seed % 6).Select(k =>
            new Line(new(random.Between(-1, 1), 1.5 - 0.2 * k), Constant(), Constant()))];

        // The short window cuts the tails off, and the few samples are coarse.
        foreach ((double reach, int count) in (ReadOnlySpan<(double, int)>)[(30, 2048), (30, 700), (12, 1024)])
        {
            AssertLines(Solve(reach, count, t => Solitons(lines, t)), lines, count == 2048 ? 1e-4 : 0.1);
        }

        Complex Constant() => Complex.Exp(new Complex(random.Between(-3, 3), random.Between(0, 7)));
    }

    [Test]
    public void A_wide_window_and_solitons_far_apart_lose_nothing()
    {
        Line[] lines = [new(new(0.1, 1), 1e30, 2e30 * s_i), new(new(-0.2, 0.8), -3e-25, 1e-25), new(new(0, 0.5), 0, 1)];
        AssertLines(Solve(250, 16384, t => Solitons(lines, t)), lines, 1e-4);
    }

    [Test]
    public void Solitons_on_radiation_match_a_slow_integration()
    {
        static (Complex, Complex) Signal(double t) =>
            (2.5 * Complex.Exp(-(t - 0.6) * (t - 0.6) + s_i * t), 2 * Complex.Exp(-(t + 0.7) * (t + 0.7) / 2 - 0.4 * s_i * t * t));
        DiscreteSpectrum spectrum = Solve(10, 1024, Signal);
        Assert.That(spectrum.Eigenvalues, Has.Count.GreaterThan(1));
        Assert.That(spectrum.IsComplete && spectrum.RadiationEnergy > 0.1);
        for (int k = 0; k < spectrum.Eigenvalues.Count; k++)
        {
            Complex lambda = spectrum.Eigenvalues[k];
            Complex slope = (Integrate(Signal, lambda + 1e-5)[0] - Integrate(Signal, lambda - 1e-5)[0]) / 2e-5;
            lambda -= Integrate(Signal, lambda)[0] / slope;
            Complex[] b = Integrate(Signal, lambda)[1..];
            Assert.That((spectrum.Eigenvalues[k] - lambda).Magnitude, Is.LessThan(1e-6));
            Assert.That(Error([spectrum.NormingConstants[k], spectrum.NormingConstantsY[k]], b), Is.LessThan(1e-6));
            Assert.That(Error([spectrum.Residues[k], spectrum.ResiduesY[k]], [b[0] / slope, b[1] / slope]), Is.LessThan(1e-6));
        }
    }

    [Test]
    public void One_eigenvalue_in_both_polarisations_is_called_a_double_root()
    {
        DiscreteSpectrum spectrum = Solve(40, 2048, t => (1 / Math.Cosh(t - 15), 1 / Math.Cosh(t + 15)));
        Assert.That(spectrum.ExpectedCount, Is.EqualTo(2));
        Assert.That(spectrum.Warnings.Kinds().Intersect([NftWarningKind.NearDoubleRoot, NftWarningKind.Incomplete]), Is.Not.Empty);
    }

    [Test]
    public void A_cut_in_y_alone_is_reported() => Assert.That(
        Solve(20, 1024, t => (1 / Math.Cosh(t), 1 / Math.Cosh(t - 17))).Warnings.Kinds(), Does.Contain(NftWarningKind.WindowTooShort));

    [Test]
    public void Darkness_and_a_defocusing_medium_have_no_eigenvalues()
    {
        var grid = new TimeGrid(-20, 20, 512);
        Complex[] q = new Sech(2).Samples(grid);
        DiscreteSpectrum defocusing = new VectorForwardNft(grid) { Medium = Medium.Defocusing }.Discrete(q, q);
        DiscreteSpectrum dark = Solve(20, 512, _ => (0, 0));
        Assert.That(defocusing.Eigenvalues.Concat(dark.Eigenvalues), Is.Empty);
        Assert.That(defocusing.IsComplete && dark.IsComplete);
        Assert.That(defocusing.RadiationEnergy, Is.EqualTo(16).Within(1e-9));
    }

    private static DiscreteSpectrum Solve(double reach, int count, Func<double, (Complex X, Complex Y)> q, ForwardScheme scheme = default)
    {
        var grid = new TimeGrid(-reach, reach, count);
        (Complex X, Complex Y)[] samples = [.. Enumerable.Range(0, count).Select(n => q(grid[n]))];
        return new VectorForwardNft(grid) { Scheme = scheme }.Discrete([.. samples.Select(s => s.X)], [.. samples.Select(s => s.Y)]);
    }

    /// <summary>Each error must be below both the tolerance and its own estimate. Without radiation, a is a Blaschke product.</summary>
    private static void AssertLines(DiscreteSpectrum spectrum, Line[] lines, double tolerance)
    {
        Assert.That(spectrum.Eigenvalues, Has.Count.EqualTo(lines.Length));
        Assert.That(spectrum.IsComplete);
        foreach ((int k, (Complex lambda, Complex x, Complex y)) in lines.Index())
        {
            Complex slope = lines.Aggregate(Complex.One, (product, other) =>
                product * (other.Lambda == lambda ? 1 : lambda - other.Lambda) / (lambda - Complex.Conjugate(other.Lambda)));
            double limit = Math.Min(tolerance, spectrum.NormingConstantErrors[k]);
            Assert.That((spectrum.Eigenvalues[k] - lambda).Magnitude, Is.LessThan(Math.Min(tolerance, spectrum.EigenvalueErrors[k])));
            Assert.That(Error([spectrum.NormingConstants[k], spectrum.NormingConstantsY[k]], [x, y]), Is.LessThan(limit));
            Assert.That(Error([spectrum.Residues[k], spectrum.ResiduesY[k]], [x / slope, y / slope]), Is.LessThan(limit));
        }
    }

    /// <summary>The multi-soliton at one time, by Darboux's recursion.</summary>
    private static (Complex X, Complex Y) Solitons(Line[] lines, double t)
    {
        Complex[][] vectors = [.. lines.Select(line => (line, Wave: Complex.Exp(s_i * line.Lambda * t)))
            .Select(start => new[] { 1 / start.Wave, -start.line.X * start.Wave, -start.line.Y * start.Wave })];
        Complex x = 0, y = 0;
        for (int k = 0; k < lines.Length; k++)
        {
            double size = Math.Sqrt(Energy(vectors[k]));
            Complex[] p = [.. vectors[k].Select(value => value / size)];
            Complex gap = 2 * s_i * lines[k].Lambda.Imaginary;
            (x, y) = (x - 2 * s_i * gap * p[0] * Complex.Conjugate(p[1]), y - 2 * s_i * gap * p[0] * Complex.Conjugate(p[2]));
            for (int j = k + 1; j < lines.Length; j++)
            {
                Complex overlap = p.Zip(vectors[j], (u, v) => Complex.Conjugate(u) * v).Aggregate(Complex.Add);
                Complex factor = lines[j].Lambda - Complex.Conjugate(lines[k].Lambda);
                vectors[j] = [.. p.Zip(vectors[j], (u, v) => factor * v - gap * u * overlap)];
            }
        }

        return (x, y);
    }

    /// <summary>(a, b₁, b₂) by the classical Runge–Kutta method, for a signal that falls faster than any exponential.</summary>
    private static Complex[] Integrate(Func<double, (Complex X, Complex Y)> signal, Complex lambda)
    {
        const double Step = 1.0 / 200;
        Complex[] v = [1, 0, 0];
        for (int n = -2400; n < 2400; n++)
        {
            Complex[] k1 = Rate(n, v), k2 = Rate(n + 0.5, Add(v, k1, 0.5)), k3 = Rate(n + 0.5, Add(v, k2, 0.5));
            v = Add(Add(Add(Add(v, k1, 1.0 / 6), k2, 1.0 / 3), k3, 1.0 / 3), Rate(n + 1, Add(v, k3, 1)), 1.0 / 6);
        }

        return v;

        static Complex[] Add(Complex[] u, Complex[] rate, double share) =>
            [u[0] + share * Step * rate[0], u[1] + share * Step * rate[1], u[2] + share * Step * rate[2]];

        Complex[] Rate(double n, Complex[] u)
        {
            var ((x, y), turn) = (signal(n * Step), Complex.Exp(2 * s_i * lambda * n * Step));
            return [(x * u[1] + y * u[2]) * turn, -Complex.Conjugate(x) * u[0] / turn, -Complex.Conjugate(y) * u[0] / turn];
        }
    }

    private sealed record Line(Complex Lambda, Complex X, Complex Y)
    {
        public double Size => double.Hypot(X.Magnitude, Y.Magnitude);
    }
}
