using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;
using NftLinkSim.Waveforms;

namespace NftLinkSim.SpectrumFiles;

/// <summary>The signal that a spectrum file describes.</summary>
internal sealed record Synthesis(Waveform Waveform, InverseReport Report)
{
    private const double UsualDelta = 0.01;
    private const double UsualCutoff = 10;

    /// <summary>Makes the samples. <paramref name="continuous"/> is the table that the file names, over ξ.</summary>
    /// <exception cref="InputException">No signal on this grid has the spectrum. The problem has a key, but no place yet.</exception>
    public static Synthesis Of(SpectrumFile spectrum, Waveform? continuous)
    {
        var grid = new TimeGrid(spectrum.Window[0], spectrum.Window[1], spectrum.Samples);
        var samples = new Complex[grid.Count];
        InverseReport report;
        try
        {
            report = spectrum.Method == SynthesisMethod.WahlsPoor
                ? WahlsPoor(spectrum, grid, samples)
                : Prescribed(spectrum, continuous, grid, samples);
        }
        catch (OptionException error)
        {
            throw new InputException(new InputProblem(error.Problem.Key, error.Problem.Problem, error.Problem.Remedy));
        }
        catch (ArgumentException error) when (KeyOf(error.ParamName, spectrum) is { } key)
        {
            throw new InputException(Refusal.At(key, error));
        }

        return samples.All(Complex.IsFinite)
            ? new Synthesis(new Waveform(grid[0], grid.Step, samples), report)
            : throw new InputException(new InputProblem(
                "",
                "Double precision does not hold the signal with this spectrum.",
                "Take more samples, fewer or lower eigenvalues, or another method."));
    }

    private static InverseReport WahlsPoor(SpectrumFile spectrum, TimeGrid grid, Complex[] samples)
    {
        EigenvalueAlphabet.RequireBandwidth(spectrum.Eigenvalues, grid, "samples");
        return WahlsPoorPlan.Create(grid, spectrum.Delta ?? UsualDelta, spectrum.Cutoff ?? UsualCutoff)
            .Synthesize([.. spectrum.Eigenvalues], samples);
    }

    private static InverseReport Prescribed(SpectrumFile spectrum, Waveform? table, TimeGrid grid, Complex[] samples)
    {
        Complex[] eigenvalues = [.. spectrum.Eigenvalues], constants = [.. spectrum.Residues ?? spectrum.NormingConstants ?? []];
        DiscretePart discrete = spectrum.Residues is null
            ? DiscretePart.FromNormingConstants(eigenvalues, constants)
            : DiscretePart.FromResidues(eigenvalues, constants);
        ContinuousPart continuous = default;
        if (table is not null)
        {
            var xi = new XiGrid(table.Start, table.TimeAt(table.Samples.Length - 1), table.Samples.Length);
            continuous = spectrum.Continuous?.Reflection is null
                ? ContinuousPart.FromB(xi, table.Samples)
                : ContinuousPart.FromReflection(xi, table.Samples);
        }

        var plan = new InverseNft(grid)
        {
            Medium = spectrum.Medium,
            Tolerance = spectrum.Tolerance ?? new InverseNft(grid).Tolerance,
            Method = spectrum.Method switch
            {
                SynthesisMethod.Darboux => SolitonMethod.Darboux,
                SynthesisMethod.FastDarboux => SolitonMethod.FastDarboux,
                _ => SolitonMethod.Auto,
            },
        };
        return plan.Synthesize(discrete, continuous, samples);
    }

    private static string? KeyOf(string? parameter, SpectrumFile spectrum) => parameter switch
    {
        "eigenvalues" or "method" => parameter,
        "constants" => spectrum.ConstantsKey,
        "continuous" => spectrum.ContinuousKey,
        _ => null,
    };
}
