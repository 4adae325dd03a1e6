using MathNet.Numerics.Integration;

namespace NftLinkSim.Transforms.Tests;

/// <summary>Section V of Wahls and Poor (ISIT 2015). The second example is on its own time scale, a window of 50.</summary>
public class PaperExampleTests
{
    private static readonly Complex[] s_four = [new(0, 1), new(0, 0.75), new(0, 0.5), new(0, 0.25)];

    [TestCase(0.1, 9.0e-4)]
    [TestCase(0.01, 8.9e-6)]
    [TestCase(0.001, 8.0e-8)]
    public void The_error_of_one_soliton_falls_to_a_floor_set_by_delta(double delta, double floor)
    {
        Assert.That(SolitonError(4096, delta), Is.EqualTo(floor).Within(2).Percent);
        Assert.That(SolitonError(64, delta), Is.GreaterThan(SolitonError(4096, delta)));
    }

    [TestCase(512)]
    [TestCase(4096)]
    public void The_peak_of_four_solitons_is_2_27_to_2_30(int count) =>
        Assert.That(Math.Round(Four(count).Samples.Max(q => q.Magnitude), 2), Is.InRange(2.27, 2.30));

    [Test]
    public void The_energy_tends_to_ten()
    {
        static double Miss(int count) => Math.Abs(Numbers.Energy(Four(count).Samples) * 50 / count - 10);
        Assert.That(Miss(4096), Is.LessThan(1e-3).And.LessThan(Miss(512) / 30));
    }

    [Test]
    public void Without_solitons_the_reflection_coefficient_is_the_low_pass() =>
        Assert.That(ReflectionError(new Synthesis([], 512, length: 50)), Is.LessThan(2e-4));

    // The solitons move part of the radiation past the window's left edge, so this error does not fall with D.
    [TestCase(512)]
    [TestCase(4096)]
    public void With_solitons_the_reflection_coefficient_follows_the_low_pass(int count) =>
        Assert.That(ReflectionError(Four(count)), Is.EqualTo(0.0116).Within(0.0005));

    [Test]
    public void The_polynomial_b_has_its_known_values_at_the_roots()
    {
        // The half sample turns the b of t = 0 back into the polynomial's.
        Synthesis run = Four(512);
        Complex[] found = [.. s_four.Select(lambda => run.Discrete.At(lambda).B * Math.Exp(lambda.Imaginary * run.Grid.Step))];
        Assert.That(found.Select(b => b.Real), Is.EqualTo(new[] { 6.88e-5, 1.05e-4, 2.04e-4, 6.93e-4 }).Within(0.5).Percent);
        Assert.That(found.Select(b => b.Imaginary), Is.All.EqualTo(0).Within(1e-9));
    }

    [TestCase(512, 0.02)]
    [TestCase(4096, 0.0003)]
    public void The_residues_approach_the_corrected_formula(int count, double limit) =>
        Assert.That(Four(count).ResidueError(s_four), Is.LessThan(limit));

    [TestCase(512, 7.7e-3)]
    [TestCase(1024, 1.9e-3)]
    [TestCase(4096, 1.2e-4)]
    public void The_eigenvalues_are_exact_in_discrete_time_only(int count, double error)
    {
        Synthesis run = Four(count);
        Assert.That(s_four.Max(run.DiscreteError), Is.LessThan(1e-9));
        Assert.That(ContinuousError(run), Is.EqualTo(error).Within(5).Percent);
        Assert.That(run.Report.EigenvalueError, Is.EqualTo(error).Within(20).Percent);
    }

    [TestCase(1024)]
    [TestCase(1500)]
    public void The_eigenvalues_converge_at_second_order(int count) =>
        Assert.That(ContinuousError(Four(count)) / ContinuousError(Four(2 * count)), Is.EqualTo(4).Within(0.1));

    private static Synthesis Four(int count) => new(s_four, count, length: 50);

    /// <summary>The largest distance of |b/a| from δ|Ψ|/√(1 − δ²|Ψ|²), over that curve's peak of 0.011.</summary>
    private static double ReflectionError(Synthesis run) => Enumerable.Range(-240, 481).Select(n => n / 4.0).Max(omega =>
    {
        double level = 0.01 * Math.Abs(GaussLegendreRule.Integrate(x => Math.Sin(x) / x, omega - 10, omega + 10, 32)) / Math.PI;
        (Complex a, _, Complex b) = run.Discrete.At(omega / 50);
        return Math.Abs((b / a).Magnitude - level / Math.Sqrt(1 - level * level)) / 0.011;
    });

    private static double ContinuousError(Synthesis run)
    {
        IReadOnlyList<Complex> found = run.Continuous().Eigenvalues;
        Assert.That(found, Has.Count.EqualTo(4));
        return found.Zip(s_four, (x, y) => (x - y).Magnitude).Max();
    }

    private static double SolitonError(int count, double delta)
    {
        var lambda = new Complex(0, 20);
        var run = new Synthesis([lambda], count, delta: delta);
        return Math.Pow(Numbers.Error(run.Samples, ExactSignals.Soliton(run.Grid, lambda, run.Discrete.At(lambda).B)), 2);
    }
}
