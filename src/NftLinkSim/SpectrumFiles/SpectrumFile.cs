using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;

namespace NftLinkSim.SpectrumFiles;

internal enum SynthesisMethod
{
    WahlsPoor,
}

/// <summary>The keys of the YAML file that <c>inft</c> reads.</summary>
internal sealed record SpectrumFile : StageOptions
{
    [Limits(Min = -1e9, Max = 1e9)]
    public required IReadOnlyList<double> Window { get; init; }

    [Limits(Min = 16, Max = 1 << 22)]
    public required int Samples { get; init; }

    public required SynthesisMethod Method { get; init; }

    public required IReadOnlyList<Complex> Eigenvalues { get; init; }

    [Limits(Min = 1e-8)]
    public double Delta { get; init; } = 0.01;

    [Limits(Above = 0)]
    public double Cutoff { get; init; } = 10;

    public override IEnumerable<OptionProblem> Validate() => Window is [var start, var end] && start < end
        ? EigenvalueAlphabet.Validate(Eigenvalues, most: 1 << 16)
        : [new("window", "The window is not a start and a later end.", "Write it as [-25, 25].")];

    /// <exception cref="OptionException">The grid cannot take the spectrum at all.</exception>
    public (TimeGrid Grid, Complex[] Samples, InverseReport Report) Synthesize()
    {
        var grid = new TimeGrid(Window[0], Window[1], Samples);
        EigenvalueAlphabet.RequireBandwidth(Eigenvalues, grid, "samples");
        var samples = new Complex[Samples];
        return (grid, samples, WahlsPoorPlan.Create(grid, Delta, Cutoff).Synthesize([.. Eigenvalues], samples));
    }
}
