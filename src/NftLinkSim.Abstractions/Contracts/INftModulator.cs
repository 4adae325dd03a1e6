namespace NftLinkSim.Abstractions;

/// <summary>A modulator whose symbols are read from the nonlinear spectrum. The <c>nft</c> receiver works with any of them.</summary>
public interface INftModulator : IModulator
{
    /// <summary>What the receiver is to measure.</summary>
    SpectrumRequest Request { get; }

    /// <summary>Sets a burst's symbols and labels from its measured spectrum.</summary>
    void Demodulate(BurstSpectrum spectrum, Burst burst);
}
