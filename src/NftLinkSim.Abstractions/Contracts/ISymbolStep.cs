namespace NftLinkSim.Abstractions;

/// <summary>A step of <c>dsp</c> that works on the symbols, behind the receiver. It keeps nothing from one frame to the next.</summary>
public interface ISymbolStep
{
    /// <summary>Corrects the symbols of a frame in place, and decides their labels again.</summary>
    /// <param name="bursts">The frame's bursts as received. The first are those of the <see cref="Preamble"/>.</param>
    /// <param name="context">The frame's random numbers and warnings.</param>
    void Apply(IReadOnlyList<Burst> bursts, FrameContext context);
}
