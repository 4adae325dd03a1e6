using System.ComponentModel;
using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.SamplePlugin;

public sealed record EchoOptions : StageOptions
{
    [Description("The echo's delay, rounded to whole samples."), Limits(Min = 0, Max = 1e-3)]
    public required Duration Delay { get; init; }

    [Description("The echo's power relative to the signal's."), Limits(Max = 0)]
    public Decibels Level { get; init; } = new(-20);
}

[Stage("echo", "Adds a delayed copy of the signal, with a random phase in each frame.")]
public sealed class Echo(EchoOptions options, SignalGrid grid) : IChannelStage
{
    private readonly int _shift = (int)(Math.Round(options.Delay.Seconds / grid.SampleInterval.Seconds) % grid.SamplesPerFrame);
    private readonly Field _copy = new(grid);

    public void Apply(Field field, FrameContext context)
    {
        var gain = Complex.FromPolarCoordinates(Math.Sqrt(options.Level.Ratio), Math.Tau * context.Random.NextDouble());
        field.CopyTo(_copy);
        for (int n = 0; n < field.Length; n++)
        {
            field[(n + _shift) % field.Length] += gain * _copy[n];
        }
    }
}
