using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Support;

// Stages whose every result is known in closed form, for testing the engine apart from the physics.

internal sealed record HoldOptions : StageOptions;

[Stage("toy-hold", "Holds each of two QPSK symbols for half a burst, at the power P₀.")]
internal sealed class HoldModulator(HoldOptions options, Normalization normalization) : IModulator
{
    public HoldOptions Options => options;

    public Constellation Constellation { get; } =
        new(new Complex[] { new(1, 1), new(-1, 1), new(1, -1), new(-1, -1) }.Select(point => point / Math.Sqrt(2)));

    public int SymbolsPerBurst => 2;

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        int half = field.Grid.SamplesPerBurst / 2;
        for (int n = 0; n < field.Length; n++)
        {
            field[n] += normalization.LaunchAmplitude * bursts[n / half / 2].Symbols[n / half % 2];
        }

        foreach (Burst burst in bursts)
        {
            burst.Spectrum = new() { Lines = [new() { Eigenvalue = new(0, 0.5), NormingConstant = burst.Symbols[0], Carrier = 0 }] };
        }
    }
}

internal sealed record MeanOptions : StageOptions
{
    public int TrainingBursts { get; init; }
}

[Stage("toy-mean", "Averages each half burst, and divides by the gain that it has learnt.")]
internal sealed class MeanReceiver(MeanOptions options, IModulator modulator, Normalization normalization) : IReceiver
{
    private Complex _gain = 1;

    public int TrainingBursts => options.TrainingBursts;

    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context)
    {
        int half = field.Grid.SamplesPerBurst / 2;
        for (int n = 0; n < field.Length; n++)
        {
            bursts[n / half / 2].Symbols[n / half % 2] += field[n] / (half * normalization.ReceivedAmplitude * _gain);
        }

        foreach (Burst burst in bursts)
        {
            burst.Decide(modulator.Constellation);
            burst.Spectrum = new() { Lines = [new() { Eigenvalue = new(0, 0.5), Carrier = 0 }], Xi = [2], B = [new(double.NaN, 3)] };
        }

        field.Scale(0);
    }

    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) =>
        _gain = sent.Zip(received, (s, r) => r.Symbols[0] / s.Symbols[0]).Aggregate(Complex.Add) / options.TrainingBursts;
}

internal sealed record SpectralOptions : StageOptions;

[Stage("toy-spectral", "Needs a modulator with a nonlinear spectrum.")]
internal sealed class SpectralReceiver(SpectralOptions options, INftModulator modulator) : IReceiver
{
    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context) =>
        throw new InvalidOperationException($"{options} was run with {modulator}.");
}

internal sealed record NoiseOptions : StageOptions
{
    public double Milliwatts { get; init; }
}

[Stage("toy-noise", "Adds white noise.")]
internal sealed class NoiseStage(NoiseOptions options) : IChannelStage
{
    public void Apply(Field field, FrameContext context) => context.Random.AddNoise(field, new Power(options.Milliwatts / 1e3));
}

internal sealed record SpanOptions : StageOptions
{
    public double LossDb { get; init; }

    public double Turn { get; init; }

    public double ReachKm { get; init; } = 1e9;

    public string FaultKey { get; init; } = "reach_km";
}

[Stage("toy-span", "Ten kilometres that only attenuate and turn the field.")]
internal sealed class SpanStage : IChannelStage
{
    private readonly Complex _factor;

    public SpanStage(SpanOptions options, StagePlace place)
    {
        if (place.Upstream.Length.Kilometers >= options.ReachKm)
        {
            throw new OptionException(options.FaultKey, "The link is too long.", "Shorten it.");
        }

        _factor = Complex.FromPolarCoordinates(Math.Pow(10, -options.LossDb / 20), options.Turn);
        Sections = [new() { Length = Length.FromKilometers(10), Gain = new Decibels(-options.LossDb) }];
    }

    public IReadOnlyList<ChannelSection> Sections { get; }

    public void Apply(Field field, FrameContext context)
    {
        for (int n = 0; n < field.Length; n++)
        {
            field[n] *= _factor;
        }
    }
}

internal sealed record LoopOptions : StageOptions
{
    public int Count { get; init; }

    public IReadOnlyList<StageOptions> Stages { get; init; } = [];
}

[Stage("toy-loop", "Repeats its stages.")]
internal sealed class LoopGroup(LoopOptions options) : IChannelGroup
{
    public IEnumerable<(string Key, StageOptions Options)> Expand() =>
        Enumerable.Range(0, options.Count).SelectMany(_ => options.Stages.Select((stage, i) => ($"stages.{i}", stage)));
}

internal sealed record LevelOptions : StageOptions;

[Stage("toy-level", "Has the fixed gain that brings the pilot to 4 mW.")]
internal sealed class LevelStage(LevelOptions options) : IChannelStage
{
    private double _gain;

    public LevelOptions Options => options;

    public bool NeedsCalibration => true;

    public void Apply(Field field, FrameContext context) => field.Scale(_gain);

    public void Calibrate(Field pilot, FrameContext context)
    {
        _gain = Math.Sqrt(4e-3 / pilot.MeanPower().Watts);
        context.Warn("levelled", $"Set on frame {context.Frame}.");
        Apply(pilot, context);
    }
}

internal sealed record FaultOptions : StageOptions
{
    public long From { get; init; }

    public string Does { get; init; } = "throw";
}

[Stage("toy-fault", "Throws, spoils a sample or warns, from some frame on.")]
internal sealed class FaultStage(FaultOptions options) : IChannelStage
{
    public void Apply(Field field, FrameContext context)
    {
        switch (context.Frame < options.From ? "" : options.Does)
        {
            case "throw":
                throw new InvalidOperationException("The fuse blew.");
            case "nan":
                field.Im[^1] = double.NaN;
                break;
            case "warn":
                context.Warn("hot", $"Hot in frame {context.Frame}.");
                break;
        }
    }
}
