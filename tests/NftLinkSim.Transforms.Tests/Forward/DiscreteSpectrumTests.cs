using static NftLinkSim.Transforms.Tests.ExactSignals;
using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

public class DiscreteSpectrumTests
{
    [Test]
    public void The_shifted_sech_is_no_worse_than_in_FNFT([Values] bool guessed)
    {
        var sech = new Sech(5.4, 3);
        DiscreteSpectrum spectrum = Solve(sech, 32, 1024, guessed ? [.. sech.Eigenvalues.Select(lambda => lambda + 0.02)] : []);
        double[] errors =
        [
            Worst(spectrum.Eigenvalues, sech.Eigenvalues), Worst(spectrum.NormingConstants, sech.NormingConstants),
            Error(spectrum.Residues, sech.Residues),
        ];
        TestContext.Out.WriteLine($"λ {errors[0]:e1}, b {errors[1]:e1}, residues {errors[2]:e1}");
        Assert.That(errors, Is.All.LessThan(6.4e-5));
        Assert.That(spectrum.IsComplete);
        Assert.That(spectrum.Warnings, Is.Empty);
    }

    [Test]
    public void Eigenvalues_and_residues_converge_at_fourth_order_or_more()
    {
        var sech = new Sech(5.4, 3);
        DiscreteSpectrum[] spectra = [.. Enumerable.Range(0, 3).Select(k => Solve(sech, 32, 512 << k))];
        Assert.That(Orders(spectra.Select(spectrum => Worst(spectrum.Eigenvalues, sech.Eigenvalues))), Is.All.GreaterThan(4));
        Assert.That(Orders(spectra.Select(spectrum => Error(spectrum.Residues, sech.Residues))), Is.All.GreaterThan(4));
    }

    [Test]
    public void A_rectangle_converges_at_second_order_within_its_estimates([Values(1.0, 4.4, 9.3)] double amplitude)
    {
        var rectangle = new Rectangle(amplitude);
        DiscreteSpectrum[] spectra = [.. Enumerable.Range(0, 3).Select(k => new TimeGrid(-2, 2, 512 << k))
            .Select(grid => new ForwardNft(grid) { Scheme = ForwardScheme.SecondOrder }.Discrete(rectangle.Samples(grid)))];
        Assert.That(Orders(spectra.Select(spectrum => Worst(spectrum.Eigenvalues, rectangle.Eigenvalues))), Is.All.EqualTo(2).Within(0.05));
        AssertWithinEstimates(spectra[0], rectangle.Eigenvalues);
    }

    [Test]
    public void One_soliton_is_found_once([Values(126, 256, 512, 1000, 1024, 2048, 4095, 4096)] int count)
    {
        DiscreteSpectrum spectrum = Solve(new Sech(1), 20, count);
        Assert.That(Worst(spectrum.Eigenvalues, [new(0, 0.5)]), Is.LessThan(count < 256 ? 1e-5 : 1e-7));
        Assert.That(spectrum.IsComplete);
        Assert.That(spectrum.Warnings, Is.Empty);
    }

    [Test]
    public void The_residue_includes_the_radiation()
    {
        DiscreteSpectrum spectrum = Solve(new Sech(1.25), 25, 1024);
        Assert.That(Worst(spectrum.Eigenvalues, [new(0, 0.75)]), Is.LessThan(1e-9));
        Assert.That(Worst(spectrum.NormingConstants, [-1]), Is.LessThan(1e-9));
        Assert.That(Worst(spectrum.Residues, [new(0, -1.61806)]), Is.LessThan(1e-5));
        Assert.That(spectrum.SolitonEnergy, Is.EqualTo(3).Within(1e-8));
        Assert.That(spectrum.RadiationEnergy, Is.EqualTo(0.125).Within(1e-5));
    }

    [Test]
    public void Too_few_repeated_or_wild_guesses_change_nothing()
    {
        var sech = new Sech(3.2);
        Complex[][] guesses = [sech.Eigenvalues[..2], [.. Enumerable.Repeat(sech.Eigenvalues[0], 5)], [new(1e6, 1e6), new(0, -2), 0]];
        Assert.That(guesses.Select(guess => Worst(Solve(sech, 25, 1024, guess).Eigenvalues, sech.Eigenvalues)), Is.All.LessThan(1e-7));
    }

    [Test]
    public void A_narrow_soliton_in_a_wide_window_does_not_overflow()
    {
        var grid = new TimeGrid(-40, 40, 32768);
        DiscreteSpectrum spectrum = new ForwardNft(grid).Discrete(Sample(grid, t => 40 / Math.Cosh(40 * t)));
        Assert.That(Worst(spectrum.Eigenvalues, [new(0, 20)]), Is.LessThan(1e-7));
        Assert.That(Worst(spectrum.NormingConstants, [-1]), Is.LessThan(1e-7));
        Assert.That(spectrum.Warnings, Is.Empty);
    }

    [Test]
    public void Random_sech_pulses_are_found_within_their_estimates_also_where_the_window_cuts_their_tails()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 100; trial++)
        {
            var sech = new Sech(random.Next(6) + random.Between(0.55, 1.45), random.Between(-3, 3));
            DiscreteSpectrum spectrum = Solve(sech, random.Between(8, 30), random.Next(900, 2000));
            AssertWithinEstimates(spectrum, sech.Eigenvalues);
            Assert.That(spectrum.NormingConstants.Select((b,
                k) => (b - sech.NormingConstants[k]).Magnitude / spectrum.NormingConstantErrors[k]),
                Is.All.LessThan(1));
            Assert.That(spectrum.Warnings, Is.Empty);
        }
    }

    [Test]
    public void A_zero_signal_has_an_empty_and_complete_spectrum([Values(4, 5, 1000)] int count, [Values] ForwardScheme scheme)
    {
        DiscreteSpectrum spectrum = new ForwardNft(new TimeGrid(-1, 1, count)) { Scheme = scheme }.Discrete(new Complex[count]);
        Assert.That(spectrum.Eigenvalues, Is.Empty);
        Assert.That(spectrum.Warnings, Is.Empty);
        Assert.That(spectrum.IsComplete);
    }

    [Test]
    public void A_root_on_or_next_to_the_axis_draws_a_warning([Values(-1e-4, -1e-8, 0, 1e-7, 1e-4)] double height)
    {
        DiscreteSpectrum spectrum = Solve(new Sech(1.5 + height), 30, 2048);
        Complex[] expected = height > 0 ? [new(0, 1 + height), new(0, height)] : [new(0, 1 + height)];
        Assert.That(Worst(spectrum.Eigenvalues, expected), Is.LessThan(1e-9));
        Assert.That(spectrum.Warnings.Kinds(), Is.EqualTo([NftWarningKind.RootOnRealAxis]));
    }

    [Test]
    public void Equal_solitons_far_apart_are_all_listed_as_nearly_double([Values(2, 5)] int count)
    {
        var grid = new TimeGrid(-30, 110, 2048);
        Complex[] train = Sample(grid, t => Enumerable.Range(0, count).Sum(k => 1 / Math.Cosh(t - 20 * k)));
        DiscreteSpectrum spectrum = new ForwardNft(grid).Discrete(train);
        Assert.That(Worst(spectrum.Eigenvalues, [.. Enumerable.Repeat(new Complex(0, 0.5), count)]), Is.LessThan(1e-4));
        Assert.That(spectrum.Warnings.Kinds(), Is.EqualTo([NftWarningKind.NearDoubleRoot]));
    }

    [Test]
    public void A_root_that_cannot_be_told_from_its_twin_is_reported_missing()
    {
        var grid = new TimeGrid(-64, 64, 2048);
        DiscreteSpectrum spectrum = new ForwardNft(grid).Discrete(Sample(grid, t => 1 / Math.Cosh(t - 20) + 1 / Math.Cosh(t + 20)));
        Assert.That(spectrum.ExpectedCount, Is.EqualTo(2));
        Assert.That(spectrum.IsComplete, Is.False);
        Assert.That(spectrum.Warnings.Kinds(), Does.Contain(NftWarningKind.Incomplete));
    }

    [TestCase(4, 1024, NftWarningKind.WindowTooShort)]
    [TestCase(30, 100, NftWarningKind.TooFewSamples)]
    public void A_grid_that_does_not_hold_the_signal_draws_a_warning(double edge, int count, NftWarningKind kind) =>
        Assert.That(Solve(new Sech(2.2), edge, count).Warnings.Kinds(), Is.EqualTo([kind]));

    private static DiscreteSpectrum Solve(Sech sech, double edge, int count, Complex[]? guesses = null)
    {
        var grid = new TimeGrid(-edge, edge, count);
        return new ForwardNft(grid).Discrete(sech.Samples(grid), guesses);
    }

    private static void AssertWithinEstimates(DiscreteSpectrum spectrum, Complex[] expected)
    {
        Assert.That(spectrum.Eigenvalues, Has.Count.EqualTo(expected.Length));
        Assert.That(expected.Select((lambda, k) => (lambda - spectrum.Eigenvalues[k]).Magnitude / spectrum.EigenvalueErrors[k]),
            Is.All.LessThan(1));
        Assert.That(spectrum.IsComplete);
    }
}
