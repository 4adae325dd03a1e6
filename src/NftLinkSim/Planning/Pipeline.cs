using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

/// <summary>One thread's modulator, channel and receiver. What each of them gives is checked before the next one sees it.</summary>
internal sealed class Pipeline(PointPlan plan, IModulator modulator, Channel channel, IReceiver receiver)
{
    public SignalGrid Grid => plan.Grid;

    public IModulator Modulator => modulator;

    public Channel Channel => channel;

    public IReceiver Receiver => receiver;

    /// <summary>Lets the channel's stages tune themselves on the pilot frame, if any of them wants to.</summary>
    public void Calibrate(Field field, FrameSeed pilot, WarningLog warnings)
    {
        if (channel.NeedsCalibration)
        {
            Transmit(field, pilot, warnings);
            channel.Calibrate(field, pilot, warnings);
        }
    }

    /// <summary>Draws a frame's bits and writes their bursts into the field.</summary>
    public Burst[] Transmit(Field field, FrameSeed seed, WarningLog warnings)
    {
        Burst[] bursts = EmptyBursts();
        RandomSource bits = seed.Random(FrameSeed.BitsPlace);
        Constellation constellation = modulator.Constellation;
        foreach ((int index, Burst burst) in bursts.Index())
        {
            bits = seed.Noise == NoiseMode.ByBurst ? seed.OfBurst(index, bursts.Length, FrameSeed.BitsPlace) : bits;
            for (int k = 0; k < burst.Labels.Length; k++)
            {
                burst.Labels[k] = (int)(bits.NextBits() >> (64 - constellation.BitsPerSymbol));
                burst.Symbols[k] = constellation.Points[burst.Labels[k]];
            }
        }

        field.Re.Clear();
        field.Im.Clear();
        FrameContext context = seed.Context(FrameSeed.ModulatorPlace, channel.Link);
        plan.Modulator.Guard(seed.Frame, () => modulator.Modulate(bursts, field, context));
        Channel.RequireFinite(field, plan.Modulator, seed.Frame);
        RequireValid(bursts, plan.Modulator, seed.Frame);
        warnings.Add(plan.Modulator.Path, context);
        return bursts;
    }

    public Burst[] Receive(Field field, FrameSeed seed, WarningLog warnings)
    {
        Burst[] bursts = EmptyBursts();
        FrameContext context = seed.Context(FrameSeed.ReceiverPlace, channel.Link);
        plan.Receiver.Guard(seed.Frame, () => receiver.Receive(field, bursts, context));
        RequireValid(bursts, plan.Receiver, seed.Frame);
        warnings.Add(plan.Receiver.Path, context);
        return bursts;
    }

    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) =>
        plan.Receiver.Guard(null, () => receiver.Train(sent, received));

    private Burst[] EmptyBursts()
    {
        var bursts = new Burst[plan.Grid.BurstsPerFrame];
        for (int i = 0; i < bursts.Length; i++)
        {
            bursts[i] = new Burst(modulator.SymbolsPerBurst);
        }

        return bursts;
    }

    private void RequireValid(Burst[] bursts, PlacedStage stage, long frame)
    {
        int points = modulator.Constellation.Points.Count;
        for (int i = 0; i < bursts.Length; i++)
        {
            if (Fault(bursts[i], points) is { } fault)
            {
                throw stage.Failure(frame, $"in burst {i} of the frame, {fault}.");
            }
        }
    }

    private static string? Fault(Burst burst, int points)
    {
        foreach (Complex symbol in burst.Symbols)
        {
            if (!Complex.IsFinite(symbol))
            {
                return "a symbol is NaN or infinite";
            }
        }

        return burst.Labels.ContainsAnyExceptInRange(0, points - 1) ? $"a label is not one of the constellation's {points}"
            : burst.Spectrum is not { } spectrum ? null
            : spectrum.Lines.Any(line => !Complex.IsFinite(line.Eigenvalue)) ? "an eigenvalue is NaN or infinite"
            : !spectrum.Xi.All(double.IsFinite) ? "a point ξ is NaN or infinite"
            : spectrum.B.Count != spectrum.Xi.Count || (spectrum.A.Count > 0 && spectrum.A.Count != spectrum.Xi.Count)
                ? "the continuous spectrum does not have one value for each ξ"
            : null;
    }
}
