namespace NftLinkSim.Abstractions;

/// <summary>Asks a fibre for the field, in √W, between its ends.</summary>
/// <param name="Parts">The number of equal parts into which the taps divide the fibre.</param>
/// <param name="See">Gets each tap's distance from the fibre's input, and a field that it must not change or keep.</param>
internal sealed record FiberTaps(int Parts, Action<Length, Field> See);
