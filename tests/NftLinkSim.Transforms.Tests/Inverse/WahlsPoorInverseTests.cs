using System.Globalization;

namespace NftLinkSim.Transforms.Tests;

public class WahlsPoorInverseTests
{
    [Test]
    public void The_residue_formula_holds_in_continuous_time_for_odd_and_even_counts([Range(1, 5)] int count)
    {
        Complex[] eigenvalues = [.. Enumerable.Range(0, count).Select(k => new Complex(0.4 * k - 0.7, 0.9 - 0.1 * k))];
        var run = new Synthesis(eigenvalues, 6000, length: 40);
        Complex[] ratios = [.. run.Continuous().Residues.Zip(run.Plan.PredictResidues(eigenvalues), Complex.Divide)];
        Assert.That(ratios.Select(ratio => (ratio - 1).Magnitude).ToArray(), Has.Length.EqualTo(count).And.All.LessThan(5e-3));
    }

    [Test]
    public void Any_number_of_samples_holds_the_roots([Values(255, 257, 384, 1000, 4097)] int count)
    {
        Complex[] eigenvalues = [new(-0.3, 0.5), new(0.2, 0.7), new(0.6, 0.6)];
        Assert.That(eigenvalues.Max(new Synthesis(eigenvalues, count, length: 45).DiscreteError), Is.LessThan(1e-9));
    }

    [Test]
    public void A_thousand_solitons_keep_their_discrete_roots()
    {
        Complex[] eigenvalues = [.. Enumerable.Range(0, 1024).Select(k => new Complex(100 * (k - 511.5), 20))];
        var run = new Synthesis(eigenvalues, 65536);
        Assert.That(eigenvalues.Max(run.DiscreteError), Is.LessThan(1e-10));
    }

    [Test]
    public void The_window_that_a_warning_suggests_suffices([Values(1, 2, 4, 6)] int count, [Values(5, 15)] double length)
    {
        Complex[] eigenvalues = Stack(count);
        string message = new Synthesis(eigenvalues, 4096, length).Report.Warnings
            .Single(w => w.Kind == NftWarningKind.WindowTooShort).Message;
        double suggested = double.Parse(message.Split("A window of ")[1].Split(' ')[0], CultureInfo.InvariantCulture);
        var run = new Synthesis(eigenvalues, 8192, suggested);
        Assert.That(run.Report.Warnings, Is.Empty, message);
        Assert.That(Numbers.Energy(run.Samples) * run.Grid.Step, Is.EqualTo(4 * eigenvalues.Sum(x => x.Imaginary)).Within(0.1).Percent);
    }

    [Test]
    public void Sixteen_stacked_eigenvalues_give_a_warning() =>
        Assert.That(new Synthesis(Stack(16), 4096, length: 80).Report.Warnings, Is.Not.Empty);

    [Test]
    public void The_overshoot_of_the_low_pass_limits_delta()
    {
        Assert.That(0.995 / WahlsPoorInverse.MaxDelta(512), Is.EqualTo(1.10).Within(0.01));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = new WahlsPoorInverse(new TimeGrid(-1, 0, 512), delta: 0.95));
    }

    private static Complex[] Stack(int count) => [.. Enumerable.Range(1, count).Select(k => new Complex(0, 0.25 * k))];
}
