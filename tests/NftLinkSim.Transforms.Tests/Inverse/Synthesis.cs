namespace NftLinkSim.Transforms.Tests;

/// <summary>One run of the paper's inverse on the window [−length, 0].</summary>
internal sealed class Synthesis
{
    public Synthesis(Complex[] eigenvalues, int count, double length = 1, double delta = 0.01)
    {
        (Grid, Samples) = (new TimeGrid(-length, 0, count), new Complex[count]);
        Plan = new WahlsPoorInverse(Grid, delta);
        Report = Plan.Synthesize(eigenvalues, Samples);
        Discrete = new DiscreteTimeScattering(Grid, Samples);
    }

    public TimeGrid Grid { get; }

    public Complex[] Samples { get; }

    public WahlsPoorInverse Plan { get; }

    public InverseReport Report { get; }

    public DiscreteTimeScattering Discrete { get; }

    /// <summary>The spectrum of the continuous problem, by a scheme that shares nothing with the inverse.</summary>
    public DiscreteSpectrum Continuous() => new ForwardNft(Grid).Discrete(Samples);

    /// <summary>The Newton step from λ to the root of the discrete-time a.</summary>
    public double DiscreteError(Complex lambda)
    {
        (Complex a, Complex slope, _) = Discrete.At(lambda);
        return (a / slope).Magnitude;
    }

    /// <summary>The largest relative distance between the residue formula and the discrete-time residues.</summary>
    public double ResidueError(Complex[] eigenvalues) =>
        eigenvalues.Select(Discrete.At).Zip(Plan.PredictResidues(eigenvalues), (at, r) => (at.B / at.Slope / r - 1).Magnitude).Max();
}
