using NftLinkSim.Benchmarks;
using OxyPlot;

namespace NftLinkSim.PaperFigures;

/// <summary>The paper's first example: λ = 20i on the window [−1, 0].</summary>
internal static class OneSoliton
{
    private const double Eta = 20;
    private static readonly double[] s_deltas = [0.1, 0.01, 0.001];
    private static readonly Complex[] s_eigenvalues = [new(0, Eta)];

    public static PlotModel Error() => Chart.Panel(
        Axes.Log("samples D", 2),
        Axes.Log("squared relative error"),
        s_deltas.Select(delta =>
            Chart.Line($"δ = {delta}", Grids().Select(grid => ((double)grid.Count, Error(grid, delta))), MarkerType.Circle)));

    public static PlotModel Time() => Chart.Panel(Axes.Log("samples D", 2), Axes.Linear("time per sample, ns", min: 0),
        Chart.Line("both steps and the checks", Grids().Select(grid => ((double)grid.Count, Time(grid))), MarkerType.Circle));

    private static IEnumerable<TimeGrid> Grids() => Enumerable.Range(6, 11).Select(power => new TimeGrid(-1, 0, 1 << power));

    private static double Time(TimeGrid grid)
    {
        (var plan, var samples) = (new WahlsPoorInverse(grid), new Complex[grid.Count]);
        return 1e9 * Timing.Best(() => plan.Synthesize(s_eigenvalues, samples)) / grid.Count;
    }

    /// <summary>Against q = −2η·(conj b/|b|)·sech(2ηt − ln|b|), with the signal's own b.</summary>
    private static double Error(TimeGrid grid, double delta)
    {
        var samples = new Complex[grid.Count];
        new WahlsPoorInverse(grid, delta).Synthesize(s_eigenvalues, samples);
        Complex b = new DiscreteTimeScattering(grid, samples).At(s_eigenvalues[0]).B;
        Complex[] exact = [.. samples.Select((_, n) =>
            Complex.FromPolarCoordinates(-2 * Eta, -b.Phase) / Math.Cosh(2 * Eta * grid[n] - Math.Log(b.Magnitude)))];
        return samples.Zip(exact, (x, y) => Math.Pow((x - y).Magnitude, 2)).Sum() / exact.Sum(q => q.Magnitude * q.Magnitude);
    }
}
