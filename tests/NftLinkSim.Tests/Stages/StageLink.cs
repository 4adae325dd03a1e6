using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Stages;

/// <summary>A modulator straight into a receiver, without the engine.</summary>
internal static class StageLink
{
    /// <summary>Standard fibre sets the unit of power, 8.2 dBm. It is too short to do anything else.</summary>
    public static Normalization Normalization { get; } = new(
        Link.Empty.Append(new ChannelSection { Length = new(1e-6), Beta2 = new(-21.7e-27), Gamma = new(1.3e-3) }), new Duration(50e-12));

    public static SignalGrid Grid(double window, int samples, int bursts) => new()
    {
        TimeScale = Normalization.TimeScale,
        Window = window,
        SamplesPerBurst = samples,
        BurstsPerFrame = bursts,
        Wavelength = new Length(1550e-9),
    };

    public static Burst[] Draw(IReadOnlyList<SymbolGroup> groups, int count, RandomSource random)
    {
        Constellation[] alphabets = [.. groups.SelectMany(group => Enumerable.Repeat(group.Constellation, group.Count))];
        Burst[] bursts = [.. Enumerable.Range(0, count).Select(_ => new Burst(alphabets.Length))];
        foreach (Burst burst in bursts)
        {
            foreach ((int k, Constellation alphabet) in alphabets.Index())
            {
                burst.Symbols[k] = alphabet.Points[burst.Labels[k] = alphabet.Draw(random)];
            }
        }

        return bursts;
    }

    /// <summary>One frame. The action may look at the field, or change it.</summary>
    public static (Burst[] Sent, Burst[] Received) Send(
        IModulator modulator, IReceiver receiver, SignalGrid grid, Action<Field>? channel = null, long seed = 1)
    {
        (var field, var context) = (new Field(grid), new FrameContext { Random = new RandomSource(seed) });
        Burst[] sent = Draw(modulator.Groups, grid.BurstsPerFrame, context.Random);
        Burst[] received = [.. sent.Select(burst => new Burst(burst.Symbols.Length))];
        modulator.Modulate(sent, field, context);
        channel?.Invoke(field);
        receiver.Receive(field, received, context);
        Assert.That(context.Warnings, Is.Empty);
        return (sent, received);
    }

    /// <summary>The mean power of some symbols over that of their errors, in dB. No gain is fitted.</summary>
    public static double Snr((Burst[] Sent, Burst[] Received) frame, Range symbols) => -20 * Math.Log10(Bench.Error(
        frame.Received.SelectMany(burst => burst.Symbols[symbols].ToArray()),
        frame.Sent.SelectMany(burst => burst.Symbols[symbols].ToArray())));
}
