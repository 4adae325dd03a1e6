namespace NftLinkSim.Capturing;

/// <summary>A capture holds no whole frame of the scenario.</summary>
internal sealed class CaptureException(string problem, string remedy) : Exception($"{problem} {remedy}")
{
    public string Problem { get; } = problem;

    public string Remedy { get; } = remedy;
}
