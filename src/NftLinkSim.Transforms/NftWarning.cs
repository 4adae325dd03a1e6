namespace NftLinkSim.Transforms;

/// <summary>A reason to distrust a result.</summary>
/// <param name="Kind">What kind of trouble it is.</param>
/// <param name="Message">The figure seen, and the remedy.</param>
public sealed record NftWarning(NftWarningKind Kind, string Message);
