using System.Globalization;
using System.Text.RegularExpressions;
using static NftLinkSim.Transforms.Tests.ExactSignals;
using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

public partial class InverseNftTests
{
    private static readonly XiGrid s_xi = new(-12, 12, 2401);

    [Test]
    public void Darboux_is_exact([Values(1, 2, 7, 16)] int count, [Values] bool residues)
    {
        (TimeGrid grid, Sech sech) = (new(-20, 24, 2047), new(count, 0.7));
        var q = new Complex[grid.Count];
        InverseReport report = new InverseNft(grid).Synthesize(Solitons(sech, residues), default, q);
        Assert.That(Error(q, sech.Samples(grid)), Is.LessThan(1e-12));
        Assert.That(report.Method, Is.EqualTo(SolitonMethod.Darboux));
        Assert.That(report.Warnings, Is.Empty);
    }

    [Test]
    public void Fast_Darboux_is_of_fourth_order([Values(1024, 1001)] int count) =>
        Assert.That(Orders(Enumerable.Range(0, 3).Select(k => SechError(new Sech(3, 0.7), count << k, SolitonMethod.FastDarboux))),
            Is.All.EqualTo(4).Within(0.2));

    [Test]
    public void Fast_Darboux_goes_on_to_sixth_order_where_it_misses_the_tolerance()
    {
        var sech = new Sech(3, 0.7);
        Assert.That(Orders(Enumerable.Range(0, 3).Select(k => new TimeGrid(-32, 32, 1024 << k)).Select(grid =>
        {
            var q = new Complex[grid.Count];
            new InverseNft(grid) { Method = SolitonMethod.FastDarboux, Tolerance = 0 }.Synthesize(Solitons(sech, false), default, q);
            return Error(q, sech.Samples(grid));
        })), Is.All.GreaterThan(5.5));
    }

    [Test]
    public void Where_fast_Darboux_breaks_down_it_says_so_and_auto_avoids_it()
    {
        (TimeGrid grid, Sech sech) = (new(-20, 20, 8192), new(64));
        Assert.That(Synthesize(sech, grid, SolitonMethod.FastDarboux).Report.Warnings.Kinds(), Is.EqualTo([NftWarningKind.PrecisionLost]));
        var q = new Complex[grid.Count];
        Assert.That(new InverseNft(grid).Synthesize(Solitons(sech, residues: false), default, q).Warnings, Is.Empty);
        Assert.That(Error(q, sech.Samples(grid)), Is.LessThan(1e-12));
    }

    [Test]
    public void Darboux_says_when_rounding_spoils_it([Values(100, 120, 132, 136, 144, 200)] int count)
    {
        (TimeGrid grid, Sech sech) = (new(-32, 32, 16384), new(count));
        var q = new Complex[grid.Count];
        InverseReport report = new InverseNft(grid).Synthesize(Solitons(sech, residues: false), default, q);
        double error = Worst(q, sech.Samples(grid)) / count;
        TestContext.Out.WriteLine($"K = {count}: {error:e1}, estimated {report.SignalError:e1}");
        Assert.That(error < 1e-5 || report.Warnings.Kinds() is [NftWarningKind.PrecisionLost]);
        Assert.That(error > 1e-7 || report.Warnings.Count == 0);
    }

    [Test]
    public void A_narrow_soliton_in_a_wide_window_does_not_overflow([Values] SolitonMethod method)
    {
        var grid = new TimeGrid(-40, 40, 32768);
        var q = new Complex[grid.Count];
        new InverseNft(grid) { Method = method }.Synthesize(DiscretePart.FromNormingConstants([new(0, 20)], [-1]), default, q);
        Assert.That(Error(q, Sample(grid, t => 40 / Math.Cosh(40 * t))), Is.LessThan(method == SolitonMethod.FastDarboux ? 1e-5 : 1e-12));
    }

    [Test]
    public void Radiation_is_of_fourth_order_with_either_second_grid(
        [Values] Medium medium, [Values] bool reflection, [Values(0, 1e-3)] double tolerance)
    {
        var sech = new Sech(0.4, 1, medium);
        Assert.That(Orders(Enumerable.Range(0, 3).Select(k => SechError(sech, 1024 << k, reflection: reflection, tolerance: tolerance))),
            Is.All.EqualTo(4).Within(0.2));
    }

    [Test]
    public void Radiation_takes_the_coarser_second_grid_only_within_the_tolerance([Values(1e-3, 0.1, 0.45)] double amplitude)
    {
        foreach (int count in (int[])[1024, 2048, 4096])
        {
            double best = SechError(new Sech(amplitude, 1), count, tolerance: 0);
            foreach (double tolerance in (double[])[1e-4, 1e-6, 1e-8, 1e-10])
            {
                Assert.That(SechError(new Sech(amplitude, 1), count, tolerance: tolerance), Is.AtMost(Math.Max(1.01 * best, tolerance)));
            }
        }
    }

    [Test]
    public void Radiation_is_no_worse_than_in_FNFT() => Assert.That(SechError(new Sech(0.4), 4096, tolerance: 1e-6), Is.LessThan(4.4e-6));

    [Test]
    public void Solitons_with_radiation_are_of_fourth_order_or_more(
        [Values(1.25, 3.2)] double amplitude, [Values] bool reflection, [Values] bool residues)
    {
        double[] errors =
            [.. Enumerable.Range(0, 2).Select(k => SechError(new Sech(amplitude, 1), 1024 << k, default, reflection, residues))];
        Assert.That(Orders(errors), Is.All.GreaterThan(3.8));
        Assert.That(errors[^1], Is.LessThan(1e-6));
    }

    [Test]
    public void A_residue_is_that_of_the_whole_signal()
    {
        (TimeGrid grid, Sech sech) = (new(-32, 32, 2048), new(1.25));
        var q = new Complex[grid.Count];
        new InverseNft(grid).Synthesize(DiscretePart.FromResidues([new(0, 0.75)], [new(0, -1.61806)]),
            ContinuousPart.FromB(s_xi, Sample(s_xi, sech.B)), q);
        Assert.That(Error(q, sech.Samples(grid)), Is.LessThan(1e-5));
    }

    [Test]
    public void A_spectrum_that_no_signal_has_is_refused()
    {
        InverseNft focusing = new(new TimeGrid(-20, 20, 256)), defocusing = new(focusing.Grid) { Medium = Medium.Defocusing };
        Complex[] q = new Complex[256], strong = Sample(s_xi, x => 1.01 / Math.Cosh(x));
        Complex i = Complex.ImaginaryOne;
        Refused(() => focusing.Synthesize(default, ContinuousPart.FromB(s_xi, strong), q), "|b| reaches 1.01");
        Refused(() => defocusing.Synthesize(default, ContinuousPart.FromReflection(s_xi, strong), q), "|b/a| reaches 1.01");
        Refused(() => defocusing.Synthesize(DiscretePart.FromResidues([i], [1]), default, q), "no eigenvalues");
        Refused(() => focusing.Synthesize(DiscretePart.FromResidues([i], [0]), default, q), "is 0");
        Refused(() => focusing.Synthesize(DiscretePart.FromResidues([-i], [1]), default, q), "eigenvalue");
        Refused(() => focusing.Synthesize(DiscretePart.FromResidues([i, i], [1, 2]), default, q), "eigenvalue");

        static void Refused(Action action, string text) =>
            Assert.That(() => action(), Throws.InstanceOf<ArgumentException>().With.Message.Contains(text));
    }

    [Test]
    public void The_suggested_window_holds_the_signal([Range(1, 24)] int seed)
    {
        var random = new Random(seed);
        var spectrum = RandomSpectrum.Draw(random, seed % 4, radiation: seed % 4 == 0 || seed > 12).Delayed(random.Between(-25, 25));
        string message = spectrum.Synthesize(new TimeGrid(-3, 3, 1024)).Report.Warnings
            .Single(w => w.Kind == NftWarningKind.WindowTooShort).Message;
        double[] window = Figures(Window(), message);
        var grid = new TimeGrid(window[0], window[1], 4096);
        (Complex[] q, InverseReport report) = spectrum.Synthesize(grid);
        Assert.That(report.Warnings, Is.Empty);
        Assert.That(Worst(new ForwardNft(grid).Discrete(q).Eigenvalues, spectrum.Eigenvalues), Is.LessThan(1e-5));
    }

    [Test]
    public void The_suggested_samples_hold_the_signal([Values(0.4, 2, 3.2, 6, 11.3)] double amplitude, [Values(16, 45, 90)] int count)
    {
        var sech = new Sech(amplitude, count / 50.0);
        string message = Synthesize(sech, new TimeGrid(-32, 32,
            count)).Report.Warnings.First(w => w.Kind == NftWarningKind.TooFewSamples).Message;
        var grid = new TimeGrid(-32, 32, (int)Figures(Count(), message)[0]);
        (Complex[] q, InverseReport report) = Synthesize(sech, grid);
        Assert.That(report.Warnings, Is.Empty, message);
        Assert.That(Error(q, sech.Samples(grid)), Is.LessThan(1e-3));
    }

    private static DiscretePart Solitons(Sech sech, bool residues) => residues
        ? DiscretePart.FromResidues(sech.Eigenvalues, sech.Residues)
        : DiscretePart.FromNormingConstants(sech.Eigenvalues, sech.NormingConstants);

    private static (Complex[] Samples, InverseReport Report) Synthesize(
        Sech sech, TimeGrid grid, SolitonMethod method = default, bool reflection = false, bool residues = false, double tolerance = 1)
    {
        var q = new Complex[grid.Count];
        var xi = new XiGrid(sech.Shift + s_xi.First, sech.Shift + s_xi.Last, s_xi.Count);
        ContinuousPart radiation = double.IsInteger(sech.Amplitude) ? default
            : reflection ? ContinuousPart.FromReflection(xi, Sample(xi, x => sech.B(x) / sech.A(x)))
            : ContinuousPart.FromB(xi, Sample(xi, sech.B));
        var plan = new InverseNft(grid) { Method = method, Medium = sech.Medium, Tolerance = tolerance };
        return (q, plan.Synthesize(Solitons(sech, residues), radiation, q));
    }

    private static double SechError(
        Sech sech, int count, SolitonMethod method = default, bool reflection = false, bool residues = false, double tolerance = 1)
    {
        var grid = new TimeGrid(-32, 32, count);
        (Complex[] q, InverseReport report) = Synthesize(sech, grid, method, reflection, residues, tolerance);
        double error = Error(q, sech.Samples(grid));
        TestContext.Out.WriteLine($"{sech.Amplitude}·sech t, D = {count}: {error:e1}, estimated {report.SignalError:e1}");
        Assert.That(report.Warnings, Is.Empty);
        Assert.That(report.SignalError, Is.GreaterThan(error));
        return error;
    }

    private static double[] Figures(Regex pattern, string message)
    {
        Assert.That(message, Does.Match(pattern));
        return [.. pattern.Match(message).Groups.Values.Skip(1)
            .Select(group => double.Parse(group.Value.Replace('−', '-'), CultureInfo.InvariantCulture))];
    }

    [GeneratedRegex(@"\[(\S+), (\S+)\] would hold it")]
    private static partial Regex Window();

    [GeneratedRegex(@"Take (\d+) samples")]
    private static partial Regex Count();
}
