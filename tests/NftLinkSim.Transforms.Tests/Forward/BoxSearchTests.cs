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

        // The solver leaves out, with a warning, the roots that it cannot tell from the axis.
        int listed = spectrum.Eigenvalues.Count;
        Assert.That(roots[listed..].All(root => root.Imaginary < 0.05 / grid.Length));
        Assert.That(spectrum.Eigenvalues.Select(lambda => roots.Min(root => (root - lambda).Magnitude)), Is.All.LessThan(1e-2));
        Assert.That(listed == roots.Length || spectrum.Warnings.Kinds().Contains(NftWarningKind.RootOnRealAxis));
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
