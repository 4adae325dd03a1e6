namespace NftLinkSim.Abstractions;

/// <summary>The block of a scenario that a span of fibre comes from. The spans that <c>repeat</c> makes of one block share it.</summary>
/// <param name="Path">The block's <see cref="StagePlace.Path"/>.</param>
internal sealed record SpanBlock(string Path);
