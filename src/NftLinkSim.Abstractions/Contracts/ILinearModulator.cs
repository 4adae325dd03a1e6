namespace NftLinkSim.Abstractions;

/// <summary>A modulator whose symbols are read from the field by a filter. The <c>linear</c> receiver works with any of them.</summary>
public interface ILinearModulator : IModulator
{
    /// <summary>Sets the symbols and labels of a frame's bursts.</summary>
    /// <param name="field">The received field with the link undone, at the scale of the launched one. It may be overwritten.</param>
    /// <param name="bursts">The bursts to fill.</param>
    void Demodulate(Field field, IReadOnlyList<Burst> bursts);
}
