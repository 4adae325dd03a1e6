using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

/// <summary>Repeats of frame 0 that were recorded in a laboratory. They stand in for the channel.</summary>
/// <param name="Frames">The number of repeats.</param>
/// <param name="Read">Writes one of them into a field. Any thread may call it.</param>
/// <param name="Fingerprint">Tells this recording from any other.</param>
internal sealed record Recording(int Frames, Action<int, Field> Read, string Fingerprint);
