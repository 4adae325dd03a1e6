namespace NftLinkSim.Planning;

/// <summary>A point of a sweep is well written, but its stages cannot be built for its values. The other points can still run.</summary>
internal sealed class RefusedPointException(InputException cause) : Exception(cause.Message, cause)
{
    public IReadOnlyList<InputProblem> Problems => cause.Problems;
}
