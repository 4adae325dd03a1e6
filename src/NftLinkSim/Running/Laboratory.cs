using System.Numerics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using NftLinkSim.Abstractions;
using NftLinkSim.Capturing;
using NftLinkSim.Input;
using NftLinkSim.Planning;
using NftLinkSim.Stages;
using NftLinkSim.Transforms;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Running;

/// <summary>A scenario on real equipment: its first frame goes to a waveform generator, and comes back from an oscilloscope.</summary>
internal sealed class Laboratory
{
    // Data that were not sent leave far less than this share of their information in the symbols.
    private const double LeastInformation = 0.1;
    private const int TriedBursts = 64;

    private readonly Simulation _simulation;
    private readonly PointPlan _plan;

    /// <exception cref="InputException">The scenario has a sweep, or no preamble.</exception>
    public Laboratory(Simulation simulation)
    {
        (_simulation, _plan) = (simulation, simulation.Points[0]);
        if (simulation.Sweep is not null)
        {
            throw new InputException(new InputProblem(
                "sweep", "A waveform holds one point, and this scenario has a sweep.", "Remove it, and choose the point with --set."));
        }

        if (_plan.PreambleBursts == 0)
        {
            throw new InputException(new InputProblem(
                "signal.preamble_bursts", "Without a preamble, the frame cannot be found in a capture.", "Add preamble_bursts: 4."));
        }
    }

    public SignalGrid Grid => _plan.Grid;

    /// <summary>The frame as the modulator gives it, in so many samples, and the share of its power that they cannot hold.</summary>
    public (Waveform Frame, double Lost, IReadOnlyList<SimulationWarning> Warnings) Transmit(int samples)
    {
        (Field field, WarningLog warnings) = (new Field(Grid), new WarningLog());
        _plan.CreatePipeline().Transmit(field, _plan.Seed(0), warnings);
        Field played = field;
        if (samples != field.Length)
        {
            played = new Field(Grid with { Window = Grid.Window * Grid.BurstsPerFrame, BurstsPerFrame = 1, SamplesPerBurst = samples });
            Resampling.Convert(field, played);
        }

        Complex[] Samples(int p) => [.. Enumerable.Range(0, samples).Select(n => played.Polarization(p)[n])];
        var frame =
            new Waveform(0, played.Grid.SampleInterval.Seconds, Samples(0)) { SamplesY = Grid.Polarizations == 2 ? Samples(1) : null };
        return (frame, 1 - played.MeanPower().Watts / field.MeanPower().Watts, warnings.Warnings);
    }

    /// <summary>Finds the frames in a capture, and gives the run that decodes them.</summary>
    /// <exception cref="InputException">The capture holds no frame of this scenario.</exception>
    public (Simulation Run, Capture Found) Receive(Waveform waveform, string path)
    {
        var file = new Place(path);
        if (waveform.Polarizations != Grid.Polarizations)
        {
            throw file.Error("", $"The capture has {waveform.Polarizations} polarisations, and the scenario {Grid.Polarizations}.",
                "Give two real columns for one polarisation, and four for two.");
        }

        Complex[][] parts = waveform.SamplesY is { } y ? [waveform.Samples, y] : [waveform.Samples];
        Capture found;
        try
        {
            found = Capture.Find(parts, waveform.Step, _plan.CreatePipeline().Preamble);
        }
        catch (CaptureException error)
        {
            throw file.Error("", error.Problem, error.Remedy);
        }

        var recording = new Recording(found.Frames, found.Read, Fingerprint(parts, waveform.Step));
        Simulation Decode(long frames) =>
            new(_simulation.Scenario with { Bursts = frames * _plan.DataBursts, Stop = null }, _simulation.Catalog, recording);

        PointResult trial = Decode(Math.Min(found.Frames, TriedBursts / _plan.DataBursts + 1)).Run()[0];
        if (!(trial.Gmi * trial.Symbols >= LeastInformation * _plan.Stages.EntropyPerBurst * trial.Bursts))
        {
            throw file.Error("", $"A frame was found, but its data are not those of this scenario: the BER is {Text.Of(trial.Ber, 2)}.",
                "Use the scenario and the seed that transmit was given, and a channel that describes the real link.");
        }

        return (Decode(found.Frames), found);
    }

    private static string Fingerprint(Complex[][] parts, double step)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(BitConverter.GetBytes(step));
        foreach (Complex[] part in parts)
        {
            hash.AppendData(MemoryMarshal.AsBytes(part.AsSpan()));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
