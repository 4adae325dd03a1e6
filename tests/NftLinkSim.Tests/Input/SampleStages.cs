using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Tests.Input;

/// <summary>Stages that are only ever configured. Between them they have every kind of option, as a plug-in's might.</summary>
internal static class SampleStages
{
    public const string Yaml = """
        name: sample
        signal:
          time_scale: 100 ps
          window: 50
          samples: 1024
        modulator:
          type: sample-source
          eigenvalues: [0.25i, -0.2+0.5i]
        channel:
          - type: sample-loop
            count: 20
            stages:
              - type: sample-span
                length: 50 km
                beta2: -21.7 ps^2/km
        receiver:
          type: sample-sink

        """;

    public static StageCatalog Catalog { get; } = new([typeof(SampleStages).Assembly]);

    public enum Synthesis
    {
        Auto,
        FastDarboux,
    }

    public readonly record struct Angle(double BaseValue) : IQuantity<Angle>
    {
        public static IReadOnlyList<string> Units => ["deg"];

        public static Angle FromBaseValue(double value) => new(value);
    }

    public sealed record SourceOptions : StageOptions
    {
        public required IReadOnlyList<Complex> Eigenvalues { get; init; }

        [Limits(Above = 0, Max = 1)]
        public IReadOnlyList<double> Weights { get; init; } = [1];

        public Synthesis Method { get; init; }

        public Power? LaunchPower { get; init; }

        public Angle Phase { get; init; }

        public override IEnumerable<OptionProblem> Validate() => Eigenvalues.Index().Where(pair => pair.Item.Imaginary <= 0)
            .Select(pair => new OptionProblem($"eigenvalues.{pair.Index}", "It is not in the upper half-plane.", "Move it up."));
    }

    public sealed record SpanOptions : StageOptions
    {
        [Limits(Min = 0)]
        public required Length Length { get; init; }

        public GroupVelocityDispersion? Beta2 { get; init; }

        public int? Steps { get; init; } = 10;

        public override IEnumerable<OptionProblem> Validate() =>
            Beta2 is null ? [new OptionProblem("", "There is no dispersion.", "Give beta2.")] : [];
    }

    public sealed record LoopOptions : StageOptions
    {
        [Limits(Min = 1)]
        public required int Count { get; init; }

        public required IReadOnlyList<StageOptions> Stages { get; init; }
    }

    public sealed record SinkOptions : StageOptions
    {
        public bool Noise { get; init; } = true;
    }

    [Stage("sample-source", "Sends nothing.")]
    public sealed record Source(SourceOptions Options) : IModulator
    {
        public Constellation Constellation => throw new NotSupportedException();

        public int SymbolsPerBurst => Options.Eigenvalues.Count;

        public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context) => throw new NotSupportedException();
    }

    [Stage("sample-span", "Carries nothing.")]
    public sealed record Span(SpanOptions Options) : IChannelStage
    {
        public void Apply(Field field, FrameContext context) => throw new NotSupportedException();
    }

    [Stage("sample-loop", "Repeats nothing.")]
    public sealed record Loop(LoopOptions Options) : IChannelStage
    {
        public void Apply(Field field, FrameContext context) => throw new NotSupportedException();
    }

    [Stage("sample-sink", "Receives nothing.")]
    public sealed record Sink(SinkOptions Options) : IReceiver
    {
        public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context) => throw new NotSupportedException();
    }
}
