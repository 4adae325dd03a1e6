using static NftLinkSim.Transforms.Tests.ExactSignals;

namespace NftLinkSim.Transforms.Tests;

public class BoxSearchTests
{
    [Test]
    public void Boxes_alone_find_every_root([Values(0.501, 3.2, 12.4)] double amplitude, [Values(0, -2.7)] double shift)
    {
        (TimeGrid grid, Sech sech) = (new(-25, 25, 2048), new(amplitude, shift));
        Assert.That(Numbers.Worst(Search(grid, sech.Samples(grid)), sech.Eigenvalues), Is.LessThan(1e-4));
    }

    [Test]
    public void Boxes_alone_find_the_same_roots_in_noise_as_the_solver([Range(1, 4)] int seed)
    {
        var grid = new TimeGrid(-16, 16, 300);
        Complex[] noise = Numbers.Random(grid.Count, seed, 1.5);
        Complex[] roots = Search(grid, noise);
        DiscreteSpectrum spectrum = new ForwardNft(grid).Discrete(noise);
        Assert.That(spectrum.IsComplete);
        Assert.That(roots, Has.Length.GreaterThan(10));
        Assert.That(Numbers.Worst([.. spectrum.Eigenvalues.OrderBy(z => z.Real)], [.. roots.OrderBy(z => z.Real)]), Is.LessThan(1e-2));
    }

    private static Complex[] Search(TimeGrid grid, Complex[] samples)
    {
        using var scratch = Scratch.Open();
        var signal = new Discretization(scratch, grid, samples, ForwardScheme.FourthOrder, kappa: 1);
        var sweep = new Sweep(scratch, signal.Fine);
        var axis = new AxisScan(scratch, sweep);
        var roots = new RootSet(sweep, axis, 1.5 * signal.Peak);
        BoxSearch.Complete(roots, axis, 1.5 * signal.Peak);
        return [.. roots.Roots.OrderByDescending(root => root.Imaginary)];
    }
}
