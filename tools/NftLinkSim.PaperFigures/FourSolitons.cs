using MathNet.Numerics.Integration;
using OxyPlot;

namespace NftLinkSim.PaperFigures;

/// <summary>The paper's second example: λₖ = 0.25ik on a window of 50.</summary>
internal static class FourSolitons
{
    private const double Window = 50, Delta = 0.01, Cutoff = 10;
    private static readonly Complex[] s_eigenvalues = [new(0, 1), new(0, 0.75), new(0, 0.5), new(0, 0.25)];
    private static readonly Run s_run = new(512);

    public static PlotModel Signal() => Chart.Panel(Axes.Linear("t", -Window, 0), Axes.Linear("|q(t)|", min: 0),
        Chart.Line("D = 512, δ = 0.01", s_run.Samples.Select((q, n) => (s_run.Plan.Grid[n], q.Magnitude))));

    public static PlotModel Roots() => Chart.Panel(Axes.Linear("Re λ", -0.5, 0.5), Axes.Linear("Im λ", 0, 1.2),
        Chart.Marks("asked for", s_eigenvalues.Select(x => (x.Real, x.Imaginary)), MarkerType.Circle),
        Chart.Marks("found in continuous time", s_run.Continuous().Eigenvalues.Select(x => (x.Real, x.Imaginary)), MarkerType.Cross));

    public static PlotModel Reflection()
    {
        double[] points = [.. Enumerable.Range(-200, 401).Select(n => n / 250.0)];
        return Chart.Panel(Axes.Linear("ξ", -0.8, 0.8), Axes.Linear("|b/a|", min: 0),
            Chart.Line("limit for large D", points.Select(xi => (xi, Limit(Window * xi)))),
            Chart.Marks("signal", points.Where((_, n) => n % 8 == 0)
                .Select(xi => (xi, (s_run.Discrete.At(xi).B / s_run.Discrete.At(xi).A).Magnitude)), MarkerType.Plus));
    }

    public static PlotModel Residues() => Chart.Panel(Axes.Linear("Im λ", 0, 1.2), Axes.Linear("Im r"),
        Chart.Marks("formula", s_eigenvalues.Zip(s_run.Predicted, (x, r) => (x.Imaginary, r.Imaginary)), MarkerType.Circle),
        Chart.Marks("signal, D = 512", s_eigenvalues.Zip(s_run.Residues, (x, r) => (x.Imaginary, r.Imaginary)), MarkerType.Cross));

    public static PlotModel ResidueErrors()
    {
        Run[] runs = [.. Enumerable.Range(9, 6).Select(power => new Run(1 << power))];
        return Chart.Panel(Axes.Log("samples D", 2), Axes.Log("relative distance from formula"),
            Chart.Line("discrete time", runs.Select(run => run.Distance(run.Residues)), MarkerType.Circle),
            Chart.Line("continuous time", runs.Select(run => run.Distance(run.Continuous().Residues)), MarkerType.Square));
    }

    /// <summary>δ|Ψ|/√(1 − δ²|Ψ|²), with |Ψ| = |Si(ω + ω_c) − Si(ω − ω_c)|/π.</summary>
    private static double Limit(double omega)
    {
        double level = Delta * Math.Abs(GaussLegendreRule.Integrate(x => Math.Sin(x) / x, omega - Cutoff, omega + Cutoff, 32)) / Math.PI;
        return level / Math.Sqrt(1 - level * level);
    }

    private sealed class Run
    {
        public Run(int count)
        {
            (Plan, Samples) = (new WahlsPoorInverse(new TimeGrid(-Window, 0, count), Delta, Cutoff), new Complex[count]);
            Plan.Synthesize(s_eigenvalues, Samples);
            Discrete = new DiscreteTimeScattering(Plan.Grid, Samples);
        }

        public WahlsPoorInverse Plan { get; }

        public Complex[] Samples { get; }

        public DiscreteTimeScattering Discrete { get; }

        public Complex[] Predicted => Plan.PredictResidues(s_eigenvalues);

        public IEnumerable<Complex> Residues => s_eigenvalues.Select(Discrete.At).Select(at => at.B / at.Slope);

        public DiscreteSpectrum Continuous() => new ForwardNft(Plan.Grid).Discrete(Samples);

        public (double X, double Y) Distance(IEnumerable<Complex> residues) =>
            (Samples.Length, residues.Zip(Predicted, (found, predicted) => (found / predicted - 1).Magnitude).Max());
    }
}
