using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

public class VectorSolitonTests
{
    private static readonly Complex[] s_lambdas = [new(0.3, 0.5), new(-0.25, 0.7)];
    private static readonly Complex[] s_x = [2, new(0.3, -0.2)], s_y = [Complex.ImaginaryOne, -0.6];

    [TestCase(2, 1)]
    [TestCase(0, 3)]
    [TestCase(0.1, 0)]
    public void One_soliton_follows_its_formula(double sizeX, double sizeY)
    {
        (TimeGrid grid, Complex bx, Complex by) = (new(-20, 22, 509), sizeX * new Complex(0.6, 0.8), sizeY * Complex.ImaginaryOne);
        double norm = double.Hypot(sizeX, sizeY);
        Complex[] Expected(Complex b) => [.. Enumerable.Range(0, grid.Count).Select(n =>
            Complex.Conjugate(b) * Complex.FromPolarCoordinates(-1.4 / norm, -0.6 * grid[n]) / Math.Cosh(1.4 * grid[n] - Math.Log(norm)))];
        (Complex[] q, InverseReport report) = Make(grid, DiscretePart.FromNormingConstants([new(0.3, 0.7)], [bx], [by]));
        Assert.That(Error(q, [.. Expected(bx), .. Expected(by)]), Is.LessThan(1e-14));
        Assert.That(report.Warnings, Is.Empty);
    }

    [Test]
    public void Two_solitons_have_their_known_values()
    {
        (Complex[] q, _) = Make(TimeGrid.FromSamples(-16, 0.125, 256), DiscretePart.FromNormingConstants(s_lambdas, s_x, s_y));
        Complex[] known =
            [new(-0.48047613, -0.14002404), new(1.33574022, 0.04890706), new(0.38256931, 0.45240518), new(0.70655995, 0.16639427)];
        Assert.That(Error([q[128], q[256 + 128], q[136], q[256 + 136]], known), Is.LessThan(1e-8));
    }

    [Test]
    public void Many_solitons_agree_with_the_plain_recursion([Values(3, 7, 19)] int count)
    {
        var random = new Random(count);
        Complex Draw() => Complex.FromPolarCoordinates(Math.Exp(4 * random.NextDouble() - 2), 7 * random.NextDouble());
        Complex[] lambdas = [.. Enumerable.Range(0, count).Select(k => new Complex(4 * random.NextDouble() - 2, 1.2 - 0.03 * k))];
        Complex[] x = [.. lambdas.Select(_ => Draw())], y = [.. lambdas.Select(_ => Draw())];
        var grid = new TimeGrid(-24, 24, 1021);
        var expected = new Complex[2 * grid.Count];
        for (int n = 0; n < grid.Count; n++)
        {
            Complex[][] v = [.. lambdas.Select(lambda => Complex.Exp(new Complex(0, grid[n]) * lambda))
                .Select((e, k) => new[] { 1 / e, -x[k] * e, -y[k] * e })];
            for (int k = 0; k < count; k++)
            {
                double size = Math.Sqrt(v[k].Sum(z => z.Magnitude * z.Magnitude));
                Complex[] p = [.. v[k].Select(z => z / size)];
                expected[n] += 4 * lambdas[k].Imaginary * p[0] * Complex.Conjugate(p[1]);
                expected[grid.Count + n] += 4 * lambdas[k].Imaginary * p[0] * Complex.Conjugate(p[2]);
                for (int j = k + 1; j < count; j++)
                {
                    Complex along = p.Zip(v[j], (a, b) => Complex.Conjugate(a) * b).Aggregate(Complex.Add);
                    Complex mirror = Complex.Conjugate(lambdas[k]);
                    v[j] = [.. v[j].Zip(p, (z, unit) => (lambdas[j] - mirror) * z - (lambdas[k] - mirror) * along * unit)];
                }
            }
        }

        (Complex[] q, InverseReport report) = Make(grid, DiscretePart.FromNormingConstants(lambdas, x, y));
        Assert.That(Error(q, expected), Is.LessThan(1e-10));
        Assert.That(report.Warnings, Is.Empty);
    }

    [Test]
    public void One_fixed_polarisation_gives_the_scalar_signal([Values(2, 40)] int count, [Values] bool residues)
    {
        var grid = new TimeGrid(-30, 30, 2500);
        Complex[] lambdas = [.. Enumerable.Range(0, count).Select(k => new Complex(0.3 * k - 0.15 * count, 0.5 + 0.01 * k))];
        Complex[] b = [.. lambdas.Select(lambda => Complex.Exp(lambda))], scalar = new Complex[grid.Count];
        new InverseNft(grid).Synthesize(
            residues ? DiscretePart.FromResidues(lambdas, b) : DiscretePart.FromNormingConstants(lambdas, b), default, scalar);
        (Complex[] x, Complex[] y) = (Times(b, 0.6), Times(b, new(0, 0.8)));
        (Complex[] q, _) = Make(
            grid, residues ? DiscretePart.FromResidues(lambdas, x, y) : DiscretePart.FromNormingConstants(lambdas, x, y));
        Assert.That(Error(q, [.. Times(scalar, 0.6), .. Times(scalar, new(0, -0.8))]), Is.LessThan(1e-10));
    }

    [Test]
    public void Dressing_in_one_fixed_polarisation_is_the_scalar_dressing([Values] bool residues)
    {
        var grid = new TimeGrid(-24, 24, 2500);
        Complex[] pulse = [.. Enumerable.Range(0, grid.Count).Select(n => 0.4 * Complex.Exp(new Complex(-grid[n] * grid[n], grid[n])))];
        using var scratch = Scratch.Open();
        Split q = scratch.Take(grid.Count), x = scratch.Take(grid.Count), y = scratch.Take(grid.Count);
        q.Fill(pulse);
        x.Fill(Times(pulse, 0.6));
        y.Fill(Times(pulse, new(0, -0.8)));
        Dressing.Apply(new SolitonSet(DiscretePart.FromNormingConstants(s_lambdas, s_x)), residues, grid, 1, q);
        var solitons = new SolitonSet(DiscretePart.FromNormingConstants(s_lambdas, Times(s_x, 0.6), Times(s_x, new(0, 0.8))));
        Dressing.Apply(solitons, residues, grid, 1, x, y);
        Complex[] expected = [.. Times(q.ToArray(), 0.6), .. Times(q.ToArray(), new(0, -0.8))];
        Assert.That(Error([.. x.ToArray(), .. y.ToArray()], expected), Is.LessThan(residues ? 1e-8 : 1e-12));
    }

    [Test]
    public void Solitons_on_radiation_of_changing_polarisation_are_found_again([Values] bool residues, [Values] bool reflection)
    {
        (TimeGrid grid, XiGrid xi) = (new(-24, 24, 2100), new(-6, 7, 521));
        double[] points = [.. Enumerable.Range(0, xi.Count).Select(m => xi[m])];
        Complex[] bx = [.. points.Select(s => 0.7 * Complex.Exp(new Complex(-s * s, 2 * s)))];
        Complex[] by = [.. points.Select(s => new Complex(0, 0.6) * Complex.Exp(new Complex(-(s - 0.8) * (s - 0.8), -3 * s)))];
        (Complex[] q, InverseReport report) = Make(
            grid,
            residues ? DiscretePart.FromResidues(s_lambdas, s_x, s_y) : DiscretePart.FromNormingConstants(s_lambdas, s_x, s_y),
            reflection ? ContinuousPart.FromReflection(xi, bx, by) : ContinuousPart.FromB(xi, bx, by));
        Assert.That(report.Warnings, Is.Empty);

        var forward = new VectorForwardNft(grid);
        DiscreteSpectrum found = forward.Discrete(q.AsSpan(0, grid.Count), q.AsSpan(grid.Count));
        ContinuousSpectrum radiation = forward.Continuous(q.AsSpan(0, grid.Count), q.AsSpan(grid.Count), xi);
        Complex[] constants = residues ? [.. found.Residues, .. found.ResiduesY] : [.. found.NormingConstants, .. found.NormingConstantsY];
        Complex[] values = reflection ? [.. radiation.Reflection, .. radiation.ReflectionY] : [.. radiation.B, .. radiation.BY];
        Assert.That(Error(found.Eigenvalues, [s_lambdas[1], s_lambdas[0]]), Is.LessThan(1e-6));
        Assert.That(Error(constants, [s_x[1], s_x[0], s_y[1], s_y[0]]), Is.LessThan(1e-5));
        Assert.That(Error(values, [.. bx, .. by]), Is.LessThan(1e-5));
    }

    [Test]
    public void The_fit_check_sees_a_signal_that_lies_in_y_alone()
    {
        static NftWarningKind[] Kinds(TimeGrid grid, Complex lambda) =>
            [.. Make(grid, DiscretePart.FromNormingConstants([lambda], [0], [1])).Report.Warnings.Select(warning => warning.Kind)];
        Assert.That(Kinds(new(-3, 3, 256), new(0, 0.5)), Is.EqualTo([NftWarningKind.WindowTooShort]));
        Assert.That(Kinds(new(-20, 20, 128), new(4.2, 0.5)), Is.EqualTo([NftWarningKind.TooFewSamples]));
    }

    [Test]
    public void Neither_transform_takes_the_parts_of_the_other()
    {
        (TimeGrid grid, XiGrid xi) = (new(-8, 8, 64), new(-1, 1, 2));
        Complex[] q = new Complex[64], b = [0.1, 0.1];
        Assert.That(() => new InverseNft(grid).Synthesize(DiscretePart.FromResidues(s_lambdas, s_x, s_y), default, q),
            Throws.ArgumentException.With.Message.Contains("two polarisations"));
        Assert.That(() => new InverseNft(grid).Synthesize(default, ContinuousPart.FromB(xi, b, b), q),
            Throws.ArgumentException.With.Message.Contains("two polarisations"));
        Assert.That(() => Make(grid, DiscretePart.FromResidues(s_lambdas, s_x)), Throws.ArgumentException.With.Message.Contains("no y"));
        Assert.That(() => Make(grid, default, ContinuousPart.FromB(xi, b)), Throws.ArgumentException.With.Message.Contains("no y"));
    }

    private static Complex[] Times(Complex[] values, Complex factor) => Array.ConvertAll(values, value => value * factor);

    /// <summary>The samples of x, followed by those of y.</summary>
    private static (Complex[] Samples, InverseReport Report) Make(TimeGrid grid, DiscretePart discrete, ContinuousPart continuous = default)
    {
        var q = new Complex[2 * grid.Count];
        return (q, new VectorInverseNft(grid).Synthesize(discrete, continuous, q.AsSpan(0, grid.Count), q.AsSpan(grid.Count)));
    }
}
