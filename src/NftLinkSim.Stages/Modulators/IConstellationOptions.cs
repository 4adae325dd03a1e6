namespace NftLinkSim.Stages;

/// <summary>
/// The keys <c>constellation</c> and <c>shaping</c>. <see cref="Constellations"/> checks the options that have them, and makes their
/// alphabet.
/// </summary>
public interface IConstellationOptions
{
    /// <summary>A name such as <c>16-qam</c>, or the points in the order of their labels, such as <c>[1, 1i, -1i, -1]</c>.</summary>
    string Constellation { get; }

    /// <summary>The probabilistic shaping, or null if all points are equally likely.</summary>
    Shaping? Shaping { get; }
}
