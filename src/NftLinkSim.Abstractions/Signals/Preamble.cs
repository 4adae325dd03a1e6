namespace NftLinkSim.Abstractions;

/// <summary>The known bursts with which every frame starts. A step of <c>dsp</c> may ask for them in its constructor.</summary>
public abstract class Preamble
{
    private protected Preamble()
    {
    }

    /// <summary>The bursts as sent; none unless <c>signal.preamble_bursts</c> is set. Do not change them.</summary>
    public abstract IReadOnlyList<Burst> Bursts { get; }

    /// <summary>
    /// What <see cref="Gather"/> would make of the preamble if the link had no noise and the transceivers no faults. The rest of the frame
    /// is dark. It is computed when it is first read, so read it in <c>Apply</c>, and do not change it.
    /// </summary>
    public abstract Field Waveform { get; }

    /// <summary>
    /// Makes a copy of a received frame comparable with <see cref="Waveform"/>, in place. For a linear modulator this undoes the link's
    /// dispersion, which has spread the preamble over its neighbours. It is a filter that treats both polarisations alike.
    /// </summary>
    public abstract void Gather(Field copy);
}
