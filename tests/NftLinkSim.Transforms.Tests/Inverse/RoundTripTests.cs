using MathNet.Numerics.IntegralTransforms;
using static NftLinkSim.Transforms.Tests.Numbers;

namespace NftLinkSim.Transforms.Tests;

public class RoundTripTests
{
    private static readonly TimeGrid s_grid = new(-32, 32, 4096);

    [Test]
    public void Random_spectra_come_back([Range(1, 30)] int seed)
    {
        var random = new Random(seed);
        var spectrum = RandomSpectrum.Draw(random, seed % 8, radiation: seed % 3 > 0);
        var grid = new TimeGrid(random.Between(-40, -30), random.Between(30, 40), random.Next(4000, 6000));
        (Complex[] q, InverseReport report) = spectrum.Synthesize(grid);
        Assert.That(report.Warnings, Is.Empty);
        AssertSpectrum(grid, q, spectrum, RandomSpectrum.Xi);
    }

    [Test]
    public void A_delay_turns_b([Range(1, 4)] int seed)
    {
        (RandomSpectrum spectrum, Complex[] q, double time) = Draw(seed);
        AssertSpectrum(new TimeGrid(s_grid.Start + time, s_grid.End + time, s_grid.Count), q, spectrum.Delayed(time), RandomSpectrum.Xi);
        Assert.That(Error(spectrum.Delayed(64 * s_grid.Step).Synthesize(s_grid).Samples[64..], q[..^64]), Is.LessThan(1e-8));
    }

    [Test]
    public void A_carrier_moves_the_spectrum([Range(1, 4)] int seed)
    {
        (RandomSpectrum spectrum, Complex[] q, double shift) = Draw(seed);
        AssertSpectrum(s_grid, [.. q.Select((x, n) => x * Complex.Exp(new Complex(0, -2 * shift * s_grid[n])))],
            spectrum with { Eigenvalues = [.. spectrum.Eigenvalues.Select(lambda => lambda + shift)] },
            new XiGrid(RandomSpectrum.Xi.First + shift, RandomSpectrum.Xi.Last + shift, RandomSpectrum.Xi.Count));
    }

    [Test]
    public void A_dilation_scales_the_spectrum([Values(1e-6, 0.3, 7, 1e9)] double scale)
    {
        (RandomSpectrum spectrum, Complex[] q, _) = Draw(5);
        AssertSpectrum(new TimeGrid(s_grid.Start / scale, s_grid.End / scale, s_grid.Count), [.. q.Select(x => x * scale)],
            spectrum with { Eigenvalues = [.. spectrum.Eigenvalues.Select(lambda => lambda * scale)] },
            new XiGrid(RandomSpectrum.Xi.First * scale, RandomSpectrum.Xi.Last * scale, RandomSpectrum.Xi.Count));
    }

    [Test]
    public void Propagation_turns_b_and_keeps_the_eigenvalues([Range(1, 2)] int seed)
    {
        (RandomSpectrum spectrum, Complex[] q, _) = Draw(seed);
        Complex[] end = [.. SplitStep(q, 0.1, 200).Zip(SplitStep(q, 0.1, 100), (fine, coarse) => (4 * fine - coarse) / 3)];
        AssertSpectrum(s_grid, end, spectrum.Propagated(0.1), RandomSpectrum.Xi);
    }

    [Test]
    public void Fast_Darboux_makes_64_solitons_and_all_are_found_again([Values] bool inPhase)
    {
        var grid = new TimeGrid(-32, 32, 16384);
        Complex[] eigenvalues = Row(64), b = [.. Numbers.Random(64, 1).Select(z => inPhase ? 1 : z / z.Magnitude)];
        Complex[] fast = Make(grid, eigenvalues, b, SolitonMethod.FastDarboux), exact = Make(grid, eigenvalues, b, SolitonMethod.Darboux);
        DiscreteSpectrum found = new ForwardNft(grid).Discrete(fast);
        double[] errors = [Error(fast, exact), Miss(found), Miss(new ForwardNft(grid).Discrete(exact))];
        TestContext.Out.WriteLine($"signal {errors[0]:e1}, its λ {errors[1]:e1}, λ of the exact signal {errors[2]:e1}");
        Assert.That(errors, Is.All.LessThan(1e-5));
        Assert.That(errors[2], Is.LessThan(2.1e-6), "FNFT's error");
        Assert.That(found.IsComplete);
        Assert.That(found.Warnings, Is.Empty);

        double Miss(DiscreteSpectrum spectrum) => Worst([.. spectrum.Eigenvalues.OrderBy(lambda => lambda.Real)], eigenvalues);
    }

    [Test]
    public void A_million_samples_take_less_than_a_gigabyte([Values("discrete", "continuous", "solitons", "both")] string job)
    {
        (TimeGrid grid, XiGrid xi, ExactSignals.Sech sech) = (new(-32, 32, 1 << 20), new(-10, 10, 4096), new(job == "solitons" ? 2 : 2.2));
        (Complex[] exact, Complex[] b) = (sech.Samples(grid), ExactSignals.Sample(xi, sech.B));

        // A new thread has no working memory yet, so all that it allocates bounds what it holds at once.
        (double error, long bytes) = Task.Factory.StartNew(() => (Run(), GC.GetAllocatedBytesForCurrentThread() + Scratch.PeakBytes),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Result;
        GC.Collect();
        TestContext.Out.WriteLine($"{job}: {bytes / 1e6:f0} MB");
        Assert.That(error, Is.LessThan(1e-8));
        Assert.That(bytes, Is.InRange(1e7, 1e9));

        double Run()
        {
            if (job is "discrete" or "continuous")
            {
                var forward = new ForwardNft(grid);
                return job == "discrete"
                    ? Worst(forward.Discrete(exact).Eigenvalues, sech.Eigenvalues)
                    : Error(forward.Continuous(exact, xi).B, b);
            }

            var q = new Complex[grid.Count];
            var inverse = new InverseNft(grid) { Method = job == "both" ? SolitonMethod.Auto : SolitonMethod.FastDarboux };
            ContinuousPart radiation = job == "both" ? ContinuousPart.FromB(xi, b) : default;
            inverse.Synthesize(DiscretePart.FromNormingConstants(sech.Eigenvalues, sech.NormingConstants), radiation, q);
            return Error(q, exact);
        }
    }

    [Test]
    public void Threads_that_share_plans_get_the_results_of_one_thread()
    {
        (InverseNft inverse, ForwardNft forward) = (new(s_grid), new(s_grid));
        Complex[][] parallel = new Complex[16][];
        Thread[] threads = [.. Enumerable.Range(0, parallel.Length).Select(seed => new Thread(() => parallel[seed] = Run(seed)))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.That(parallel.Select((result, seed) => Worst(result, Run(seed))), Is.All.Zero);

        Complex[] Run(int seed)
        {
            var spectrum = RandomSpectrum.Draw(new Random(seed), 3, radiation: true);
            var q = new Complex[s_grid.Count];
            inverse.Synthesize(
                DiscretePart.FromNormingConstants(spectrum.Eigenvalues, spectrum.Constants),
                    ContinuousPart.FromB(RandomSpectrum.Xi, spectrum.B), q);
            return [.. q, .. forward.Discrete(q).Residues, .. forward.Continuous(q, RandomSpectrum.Xi).B];
        }
    }

    private static Complex[] Row(int count) => [.. Enumerable.Range(0, count).Select(k => new Complex(k - (count - 1) / 2.0, 0.5))];

    private static Complex[] Make(TimeGrid grid, Complex[] eigenvalues, Complex[] constants, SolitonMethod method)
    {
        var q = new Complex[grid.Count];
        new InverseNft(grid) { Method = method }.Synthesize(DiscretePart.FromNormingConstants(eigenvalues, constants), default, q);
        return q;
    }

    private static (RandomSpectrum Spectrum, Complex[] Samples, double Amount) Draw(int seed)
    {
        var random = new Random(seed);
        var spectrum = RandomSpectrum.Draw(random, 3, radiation: true);
        return (spectrum, spectrum.Synthesize(s_grid).Samples, random.Between(-5, 5));
    }

    private static void AssertSpectrum(TimeGrid grid, Complex[] q, RandomSpectrum expected, XiGrid xi)
    {
        var plan = new ForwardNft(grid);
        (DiscreteSpectrum discrete, ContinuousSpectrum continuous) = (plan.Discrete(q), plan.Continuous(q, xi));
        Assert.That(Worst(discrete.Eigenvalues, expected.Eigenvalues), Is.LessThan(1e-7 * xi.Last));
        Assert.That(discrete.NormingConstants.Zip(expected.Constants, (x, y) => (x / y - 1).Magnitude).ToArray(),
            Is.Empty.Or.All.LessThan(1e-5));
        Assert.That(Worst(continuous.B, expected.B ?? new Complex[xi.Count]), Is.LessThan(1e-5));
        Assert.That(discrete.Warnings.Concat(continuous.Warnings), Is.Empty);
        Assert.That(discrete.IsComplete && continuous.IsComplete);
    }

    /// <summary>i·q_x + q_tt + 2|q|²q = 0 by Strang splitting, on another library's FFT.</summary>
    private static Complex[] SplitStep(Complex[] start, double distance, int steps)
    {
        Complex[] q = [.. start];
        Complex[] dispersion =
            [.. Fourier.FrequencyScale(q.Length, Math.Tau / s_grid.Step).Select(w => Complex.Exp(new(0, -w * w * distance / steps)))];
        for (int step = 0; ; step++)
        {
            double length = (step == 0 || step == steps ? 0.5 : 1) * distance / steps;
            q = [.. q.Select(x => x * Complex.FromPolarCoordinates(1, 2 * length * x.Magnitude * x.Magnitude))];
            if (step == steps)
            {
                return q;
            }

            Fourier.Forward(q);
            q = [.. q.Zip(dispersion, Complex.Multiply)];
            Fourier.Inverse(q);
        }
    }
}
