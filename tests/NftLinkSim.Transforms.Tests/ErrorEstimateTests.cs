using System.Globalization;
using System.Text.RegularExpressions;
using static NftLinkSim.Transforms.Tests.ExactSignals;
using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

/// <summary>The true errors against their estimates, and the warnings against their remedies.</summary>
public partial class ErrorEstimateTests
{
    private const int Trials = 40;
    private static readonly XiGrid s_xi = new(-4, 4, 41);

    public enum Flaw { None, CutTails, CoarseGrid, Jumps, Chirp, Noise }

    [Test]
    public void No_error_is_over_three_times_its_estimate([Values] Flaw flaw, [Values] ForwardScheme scheme)
    {
        var random = new Random(10 + (int)flaw);
        Outcome[] outcomes = [.. Enumerable.Range(0, Trials).Select(_ => Transform(Draw(flaw, random), scheme))];
        TestContext.Out.WriteLine($"{flaw}, {scheme}: {outcomes.Count(outcome => outcome.Warned)} warned; error over estimate: "
            + string.Join("; ", outcomes.SelectMany(outcome => outcome.Ratios).GroupBy(ratio => ratio.Name, ratio => ratio.Value)
                .Select(group => $"{group.Key} median {Median(group):g2}, most {group.Max():g2}")));

        // Here a warning is no excuse, so warning about everything would not pass.
        Assert.That(outcomes.SelectMany(outcome => outcome.Ratios).Where(ratio => !(ratio.Value <= 3)), Is.Empty);
    }

    [Test]
    public void Smooth_and_well_resolved_signals_have_small_estimates_and_no_warnings([Values(Flaw.None, Flaw.Chirp)] Flaw flaw)
    {
        var random = new Random(1);
        Outcome[] outcomes = [.. Enumerable.Range(0, Trials).Select(_ => Transform(Draw(flaw, random), ForwardScheme.FourthOrder))];
        Assert.That(outcomes.Where(outcome => outcome.Warned), Is.Empty);
        Assert.That(outcomes.Select(outcome => outcome.Largest), Is.All.LessThan(1e-4));
        Assert.That(Median(outcomes.Select(outcome => outcome.Largest)), Is.LessThan(1e-5));
    }

    [Test]
    public void The_inverse_is_within_three_times_its_estimate_or_warns()
    {
        var random = new Random(2);
        List<double> ratios = [];
        for (int trial = 0; trial < 60; trial++)
        {
            var sech = new Sech(random.Next(3) + random.Between(0.05, 0.45), random.Between(-1, 1));
            double edge = random.Between(7, 25);
            (TimeGrid grid, XiGrid xi) = (new(-edge, edge, 128 << random.Next(1, 4)), new(-10, 10, 513));
            var samples = new Complex[grid.Count];
            InverseReport report = new InverseNft(grid).Synthesize(
                DiscretePart.FromNormingConstants(sech.Eigenvalues, sech.NormingConstants), ContinuousPart.FromB(xi, Sample(xi, sech.B)),
                samples);
            if (report.Warnings.Count == 0)
            {
                ratios.Add(Error(samples, sech.Samples(grid)) / report.SignalError!.Value);
            }
        }

        TestContext.Out.WriteLine($"inverse: {ratios.Count} without a warning, median {Median(ratios):g2}, most {ratios.Max():g2}");
        Assert.That(ratios, Has.Count.GreaterThan(30).And.All.LessThan(3));
    }

    [Test]
    public void A_b_near_one_draws_no_energy_warning([Values(0.47, 0.492)] double amplitude, [Values(0, 0.013, 0.03)] double shift)
    {
        (TimeGrid grid, XiGrid xi, Sech sech) = (new(-24, 24, 1024), new(-9, 9, 301), new(amplitude, shift));
        var samples = new Complex[grid.Count];
        InverseReport report = new InverseNft(grid).Synthesize(default, ContinuousPart.FromB(xi, Sample(xi, sech.B)), samples);
        Assert.That(Error(samples, sech.Samples(grid)), Is.LessThan(1e-6));
        Assert.That(report.Warnings, Is.Empty);
    }

    [Test]
    public void A_strong_chirp_lists_true_eigenvalues_and_says_that_they_cannot_be_counted()
    {
        (TimeGrid grid, ChirpedSech sech) = (new(-22, 22, 2048), new(11, 18));
        DiscreteSpectrum spectrum = new ForwardNft(grid).Discrete(sech.Samples(grid));
        Assert.That(spectrum.Eigenvalues, Has.Count.InRange(4, sech.Eigenvalues.Length));
        Assert.That(
            spectrum.Eigenvalues.Select((root, k) => (root - sech.Eigenvalues[k]).Magnitude / spectrum.EigenvalueErrors[k]),
            Is.All.LessThan(3));
        Assert.That((spectrum.IsCounted, spectrum.IsComplete), Is.EqualTo((false, false)));
        Assert.That(spectrum.Warnings.Kinds(), Is.EqualTo([NftWarningKind.Incomplete]));
    }

    [Test]
    public void The_highest_roots_of_a_strong_sech_are_not_nearly_double()
    {
        (TimeGrid grid, Sech sech) = (new(-14, 14, 8192), new(104));
        DiscreteSpectrum spectrum = new ForwardNft(grid).Discrete(sech.Samples(grid), sech.Eigenvalues);
        Assert.That(Worst(spectrum.Eigenvalues, sech.Eigenvalues), Is.LessThan(1e-3));
        Assert.That(spectrum.Warnings.Kinds(), Does.Not.Contain(NftWarningKind.NearDoubleRoot));
    }

    [TestCase(Flaw.CoarseGrid, ForwardScheme.FourthOrder, 96)]
    [TestCase(Flaw.CoarseGrid, ForwardScheme.SecondOrder, 128)]
    [TestCase(Flaw.Jumps, ForwardScheme.FourthOrder, 512)]
    public void Taking_the_samples_that_a_warning_names_ends_it(Flaw flaw, ForwardScheme scheme, int count)
    {
        int[] Advice(int samples)
        {
            var grid = flaw == Flaw.Jumps ? new TimeGrid(-2, 2, samples) : new TimeGrid(-20, 20, samples);
            Complex[] q = flaw == Flaw.Jumps ? new Rectangle(2).Samples(grid) : new Sech(2.2, 1).Samples(grid);
            var plan = new ForwardNft(grid) { Scheme = scheme };
            return [.. plan.Discrete(q).Warnings.Concat(plan.Continuous(q, new XiGrid(-3, 3, 31)).Warnings)
                .Select(warning => int.Parse(SampleCount().Match(warning.Message).Groups[1].Value, CultureInfo.InvariantCulture))];
        }

        Assert.That(Advice(Advice(count).Max()), Is.Empty);
    }

    [Test]
    public void Following_the_inverses_warnings_ends_them([Values(4, 20)] double edge, [Values(48, 96)] int count, [Values] bool radiates)
    {
        (TimeGrid grid, XiGrid xi, Sech sech) = (new(-edge, edge, count), new(-8, 8, 513), new(radiates ? 2.3 : 2, 1));
        IReadOnlyList<NftWarning> Warnings() => new InverseNft(grid).Synthesize(
            DiscretePart.FromNormingConstants(sech.Eigenvalues, sech.NormingConstants),
            radiates ? ContinuousPart.FromB(xi, Sample(xi, sech.B)) : default, new Complex[grid.Count]).Warnings;
        static double Number(Group group) => double.Parse(group.Value, CultureInfo.InvariantCulture);

        // A wider window makes the step longer, so that its remedy may need a second one.
        Assert.That(Warnings(), Is.Not.Empty);
        for (int round = 0; round < 2; round++)
        {
            string advice = string.Concat(Warnings().Select(warning => warning.Message));
            (Match window, Match samples) = (Window().Match(advice), SampleCount().Match(advice));
            grid = new TimeGrid(
                window.Success ? Number(window.Groups[1]) : grid.Start, window.Success ? Number(window.Groups[2]) : grid.End,
                samples.Success ? (int)Number(samples.Groups[1]) : grid.Count);
        }

        Assert.That(Warnings(), Is.Empty);
    }

    [Test]
    public void Cut_tails_and_noise_are_covered_when_defocusing([Range(1, 8)] int seed)
    {
        var random = new Random(seed);
        (Sech sech, double edge) = (new(random.Between(0.2, 2), 0, Medium.Defocusing), random.Between(7, 20));
        var grid = new TimeGrid(-edge, edge, 1024);
        Complex[] q = [.. sech.Samples(grid).Zip(Random(grid.Count, seed, seed % 2 * 1e-4), Complex.Add)];
        ContinuousSpectrum spectrum = new ForwardNft(grid) { Medium = Medium.Defocusing }.Continuous(q, s_xi);
        Assert.That(Worst(spectrum.A, Sample(s_xi, x => sech.A(x))), Is.LessThan(3 * spectrum.Error));
        Assert.That(Worst(spectrum.B, Sample(s_xi, sech.B)), Is.LessThan(3 * spectrum.Error));
    }

    [Test]
    public void Noise_at_the_edge_is_not_taken_for_a_cut_tail()
    {
        var grid = new TimeGrid(-20, 20, 1024);
        Complex[] q = [.. new Sech(1.2).Samples(grid).Zip(Random(grid.Count, 5, 0.02), Complex.Add)];
        Assert.That(new ForwardNft(grid).Continuous(q, s_xi).Warnings.Kinds(), Does.Not.Contain(NftWarningKind.WindowTooShort));
    }

    [GeneratedRegex(@"Take (\d+) samples")]
    private static partial Regex SampleCount();

    [GeneratedRegex(@"\[(\S+), (\S+)\]")]
    private static partial Regex Window();

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private static Case Draw(Flaw flaw, Random random)
    {
        double order = random.Next(3) + random.Between(0.7, 1.3), edge = flaw switch
        {
            Flaw.CutTails => random.Between(5, 14),
            Flaw.Jumps => random.Between(1.2, 4),
            _ => random.Between(20, 26),
        };
        int count = flaw == Flaw.CoarseGrid ? random.Next(140, 400) : random.Next(900, 2000);
        var grid = new TimeGrid(-edge, edge * random.Between(1, 1.1), count);
        if (flaw == Flaw.Jumps)
        {
            var rectangle = new Rectangle(order * Math.PI / 2);
            return new(grid, rectangle.Samples(grid), rectangle.Eigenvalues, rectangle.NormingConstants, rectangle.A, rectangle.B);
        }

        if (flaw == Flaw.Chirp)
        {
            double chirp = random.Between(-4, 4);
            var chirped = new ChirpedSech(double.Hypot(order, chirp / 2), chirp);
            return new(grid, chirped.Samples(grid), chirped.Eigenvalues, null, chirped.A, null);
        }

        var sech = new Sech(order, random.Between(-2, 2));
        Complex[] noise = Random(count, random.Next(), flaw == Flaw.Noise ? Math.Pow(10, random.Between(-8, -2)) : 0);
        return new(grid, [.. sech.Samples(grid).Zip(noise, Complex.Add)], sech.Eigenvalues, sech.NormingConstants, x => sech.A(x), sech.B);
    }

    private static Outcome Transform(Case signal, ForwardScheme scheme)
    {
        var plan = new ForwardNft(signal.Grid) { Scheme = scheme };
        DiscreteSpectrum solitons = plan.Discrete(signal.Samples);
        ContinuousSpectrum radiation = plan.Continuous(signal.Samples, s_xi);
        List<(string, double)> ratios = [("a", Worst(radiation.A, Sample(s_xi, signal.A)) / radiation.Error)];
        if (signal.B is not null)
        {
            ratios.Add(("b", Worst(radiation.B, Sample(s_xi, signal.B)) / radiation.Error));
        }

        Assert.That(solitons.Eigenvalues, Has.Count.EqualTo(signal.Eigenvalues.Length));
        for (int k = 0; k < signal.Eigenvalues.Length; k++)
        {
            ratios.Add(("λ", (solitons.Eigenvalues[k] - signal.Eigenvalues[k]).Magnitude / solitons.EigenvalueErrors[k]));
            if (signal.NormingConstants is { } exact)
            {
                ratios.Add(("bₖ", (solitons.NormingConstants[k] / exact[k] - 1).Magnitude / solitons.NormingConstantErrors[k]));
            }
        }

        return new(ratios, solitons.EigenvalueErrors.Append(radiation.Error).Max(), solitons.Warnings.Count + radiation.Warnings.Count > 0);
    }

    private sealed record Case(
        TimeGrid Grid, Complex[] Samples, Complex[] Eigenvalues, Complex[]? NormingConstants, Func<double, Complex> A,
        Func<double, Complex>? B);

    private sealed record Outcome(List<(string Name, double Value)> Ratios, double Largest, bool Warned);
}
