namespace NftLinkSim.Abstractions;

/// <summary>
/// A step of <c>dsp</c> that works on the samples, in front of the receiver. It keeps nothing from one frame to the next.
/// </summary>
public interface ISampleStep
{
    /// <summary>Corrects a frame in place.</summary>
    /// <param name="field">The received field, in √W. It starts with the <see cref="Preamble"/>.</param>
    /// <param name="context">The frame's random numbers and warnings.</param>
    void Apply(Field field, FrameContext context);
}
