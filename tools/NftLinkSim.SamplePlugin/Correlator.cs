using NftLinkSim.Abstractions;

namespace NftLinkSim.SamplePlugin;

public sealed record CorrelatorOptions : StageOptions;

[Stage("correlator", "Correlates each burst with the pulse of gaussian-qpsk. It undoes the link's gain, but not its dispersion.")]
public sealed class Correlator : IReceiver
{
    private readonly GaussianQpsk _modulator;
    private readonly double _scale;

    // The options record identifies the stage, so the constructor takes it even though it is empty.
    public Correlator(CorrelatorOptions options, GaussianQpsk modulator, Link link)
    {
        ArgumentNullException.ThrowIfNull(options);
        _modulator = modulator;
        _scale = 1 / (modulator.Shape.Sum(sample => sample * sample) * Math.Sqrt(link.NetGain.Ratio));
    }

    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context)
    {
        IReadOnlyList<double> shape = _modulator.Shape;
        for (int n = 0; n < field.Length; n++)
        {
            bursts[n / shape.Count].Symbols[0] += field[n] * shape[n % shape.Count] * _scale;
        }

        foreach (Burst burst in bursts)
        {
            burst.Decide(_modulator.Constellation);
        }
    }
}
