using static NftLinkSim.Transforms.Tests.ExactSignals;
using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

public class VectorContinuousTests
{
    private static readonly XiGrid s_xi = new(-4, 5, 19);

    [Test]
    public void The_estimate_bounds_the_error_of_crossed_pulses_on_any_grids([Range(1, 8)] int seed)
    {
        var random = new Random(seed);
        var medium = (Medium)(seed % 2);
        Sech Pulse() => new(random.Between(0.1, 1.9), random.Between(-2, 2), medium);
        var pair = new CrossedSechs(Pulse(), Pulse(), 28);
        var grid = new TimeGrid(random.Between(-66, -60), random.Between(60, 66), random.Next(1300, 2500));
        var xi = new XiGrid(random.Between(-9, -7), random.Between(7, 9), random.Next(50, 400));
        (Complex[] x, Complex[] y) = pair.Samples(grid);
        ContinuousSpectrum spectrum = new VectorForwardNft(grid) { Medium = medium }.Continuous(x, y, xi);
        Assert.That(Miss(spectrum, n => pair.At(xi[n])), Is.LessThan(spectrum.Error));
        Assert.That(spectrum.Error, Is.LessThan(1e-4 * spectrum.A.Max(a => a.Magnitude)));
        Assert.That(Error(spectrum.ReflectionY, Sample(xi, at => pair.At(at).BY / pair.At(at).A)), Is.LessThan(1e-6));
        Assert.That(spectrum.Warnings, Is.Empty);
        Assert.That(spectrum.IsComplete);
    }

    [Test]
    public void A_turning_polarisation_converges_to_the_slow_twin([Values] Medium medium, [Values] ForwardScheme scheme)
    {
        var exact = Enumerable.Range(0, s_xi.Count).Select(n => ManakovTwin.Scatter(Turning, new(-8, 8, 8000), s_xi, n, medium)).ToArray();
        ContinuousSpectrum[] spectra = [.. Enumerable.Range(0, 3).Select(k => Transform(Turning, new(-8, 8, 128 << k), medium, scheme))];
        double[] errors = [.. spectra.Select(spectrum => Miss(spectrum, n => exact[n]))];
        bool fourth = scheme == ForwardScheme.FourthOrder;
        Assert.That(Orders(errors), fourth ? Is.All.GreaterThan(4) : Is.All.EqualTo(2).Within(0.1));
        Assert.That(errors.Zip(spectra, (error, spectrum) => error / spectrum.Error), Is.All.LessThan(fourth ? 1 : 1.5));
        Assert.That(Orders(spectra.Select(spectrum => spectrum.Error)), Is.All.EqualTo(fourth ? 4 : 2).Within(0.3));
    }

    [Test]
    public void A_constant_polarisation_gives_the_scalar_spectrum([Values] Medium medium, [Values] ForwardScheme scheme)
    {
        var grid = new TimeGrid(-30, 31, 1500);
        Complex[] q = new ChirpedSech(1.3, 0.7).Samples(grid);
        (Complex along, Complex across) = (new(0.36, -0.48), new(0, 0.8));
        ContinuousSpectrum scalar = new ForwardNft(grid) { Medium = medium, Scheme = scheme }.Continuous(q, s_xi);
        ContinuousSpectrum vector = new VectorForwardNft(grid) { Medium = medium, Scheme = scheme }
            .Continuous([.. q.Select(value => along * value)], [.. q.Select(value => across * value)], s_xi);
        Assert.That(
            Miss(vector, n => (scalar.A[n], Complex.Conjugate(along) * scalar.B[n], Complex.Conjugate(across) * scalar.B[n])),
            Is.LessThan(scheme == ForwardScheme.FourthOrder ? 1e-8 : 1e-11));
        Assert.That(vector.RadiationShare, Is.EqualTo(scalar.RadiationShare).Within(1e-6));
        Assert.That(scalar.BY, Is.Empty);
    }

    [Test]
    public void A_strong_defocusing_signal_keeps_its_digits()
    {
        var pair = new CrossedSechs(new(1, 0, Medium.Defocusing), new(6, 0, Medium.Defocusing), 28);
        var grid = new TimeGrid(-64, 64, 8192);
        (Complex[] x, Complex[] y) = pair.Samples(grid);
        ContinuousSpectrum spectrum = new VectorForwardNft(grid) { Medium = Medium.Defocusing }.Continuous(x, y, s_xi);
        Assert.That(Miss(spectrum, n => pair.At(s_xi[n])) / pair.At(0).A.Magnitude, Is.LessThan(1e-9));
    }

    [Test]
    public void The_estimate_covers_the_rounding_of_many_samples([Values] Medium medium)
    {
        var pair = new CrossedSechs(new(0.4, 1, medium), new(0.3, -1, medium), 36);
        var grid = new TimeGrid(-72, 72, 1 << 16);
        (Complex[] x, Complex[] y) = pair.Samples(grid);
        ContinuousSpectrum spectrum = new VectorForwardNft(grid) { Medium = medium }.Continuous(x, y, s_xi);
        Assert.That(spectrum.A.Select((a, n) => (a - pair.At(s_xi[n]).A).Magnitude), Is.All.LessThan(3 * spectrum.Error));
        Assert.That(spectrum.Error, Is.LessThan(1e-11));
    }

    [Test]
    public void Cut_tails_coarse_grids_and_noise_are_covered([Values] ForwardScheme scheme, [Values("cut", "coarse", "noise")] string flaw)
    {
        var random = new Random(3);
        double[] ratios = [.. Enumerable.Range(0, 20).Select(trial =>
        {
            var medium = (Medium)(trial % 2);
            Sech Pulse() => new(random.Between(0.2, 1.3), random.Between(-1, 1), medium);
            var pair = new CrossedSechs(Pulse(), Pulse(), 14);
            double edge = 14 + (flaw == "cut" ? random.Between(4, 12) : 22);
            var grid = new TimeGrid(-edge, edge + random.NextDouble(), flaw == "coarse" ? random.Next(240, 500) : random.Next(700, 1000));
            (Complex[] x, Complex[] y) = pair.Samples(grid);
            Complex[] noise = Random(grid.Count, trial, flaw == "noise" ? Math.Pow(10, random.Between(-6, -2)) : 0);
            ContinuousSpectrum spectrum =
                new VectorForwardNft(grid) { Medium = medium, Scheme = scheme }.Continuous(x, [.. y.Zip(noise, Complex.Add)], s_xi);
            return Miss(spectrum, n => pair.At(s_xi[n])) / spectrum.Error;
        })];
        TestContext.Out.WriteLine($"{flaw}, {scheme}: error over estimate, most {ratios.Max():g2}");
        Assert.That(ratios, Is.All.LessThan(3));
    }

    [Test]
    public void A_flaw_in_either_polarisation_is_seen([Values] bool inY)
    {
        ContinuousSpectrum With(Func<double, Complex> flawed) => Transform(
            t => inY ? (0.3 * Math.Exp(-t * t), flawed(t)) : (flawed(t), 0.3 * Math.Exp(-t * t)), new(-8, 8, 256));

        ContinuousSpectrum cut = With(t => 0.3 / Math.Cosh(t / 2));
        Assert.That(cut.Warnings.Kinds(), Does.Contain(NftWarningKind.WindowTooShort));
        Assert.That(cut.Error, Is.GreaterThan(0.02));
        Assert.That(With(t => Math.Abs(t) < 1 ? 0.4 : 0).Warnings.Kinds(), Is.EqualTo([NftWarningKind.TooFewSamples]));
        ContinuousSpectrum outside = With(t => Complex.FromPolarCoordinates(0.03 * Math.Exp(-t * t), 20 * t));
        Assert.That(outside.IsComplete, Is.False);
        Assert.That(outside.RadiationShare, Is.EqualTo(0.99).Within(0.002));
    }

    [Test]
    public void No_signal_scatters_nothing([Values] ForwardScheme scheme)
    {
        ContinuousSpectrum spectrum = Transform(_ => (0, 0), new(-1, 1, 9), scheme: scheme);
        Assert.That(Miss(spectrum, _ => (1, 0, 0)), Is.LessThan(1e-13));
        Assert.That(spectrum.Warnings, Is.Empty);
        Assert.That(spectrum.IsComplete);
    }

    [Test]
    public void Bad_arguments_are_named()
    {
        var plan = new VectorForwardNft(new TimeGrid(-1, 1, 16));
        Complex[] good = new Complex[16], bad = [.. good[1..], double.NaN];
        Assert.That(Assert.Throws<ArgumentException>(() => plan.Continuous(good, [], s_xi)).ParamName, Is.EqualTo("y"));
        Assert.That(Assert.Throws<ArgumentException>(() => plan.Continuous(good, bad, s_xi)).ParamName, Is.EqualTo("y"));
        Assert.That(Assert.Throws<ArgumentException>(() => plan.Continuous(bad, good, s_xi)).ParamName, Is.EqualTo("x"));
        Assert.That(Assert.Throws<ArgumentException>(() => plan.Continuous(good, good, new(-20, 20, 3))).ParamName, Is.EqualTo("xi"));
    }

    private static (Complex X, Complex Y) Turning(double t) => (
        Complex.FromPolarCoordinates(1.5 * Math.Exp(-t * t / 2) * Math.Cos(t), 0.3 * t * t),
        Complex.FromPolarCoordinates(1.2 * Math.Exp(-(t - 0.5) * (t - 0.5) / 2), -2 * t));

    private static ContinuousSpectrum Transform(
        Func<double, (Complex X, Complex Y)> q, TimeGrid grid, Medium medium = Medium.Focusing,
        ForwardScheme scheme = ForwardScheme.FourthOrder) =>
        new VectorForwardNft(grid) { Medium = medium, Scheme = scheme }
            .Continuous(Sample(grid, t => q(t).X), Sample(grid, t => q(t).Y), s_xi);

    /// <summary>The largest error of a or of the vector b.</summary>
    private static double Miss(ContinuousSpectrum spectrum, Func<int, (Complex A, Complex B, Complex BY)> exact) =>
        Enumerable.Range(0, spectrum.Xi.Count).Select(n =>
        {
            (Complex a, Complex b, Complex bY) = exact(n);
            return Math.Max((spectrum.A[n] - a).Magnitude, double.Hypot((spectrum.B[n] - b).Magnitude, (spectrum.BY[n] - bY).Magnitude));
        }).Aggregate(0.0, Math.Max);
}
