namespace NftLinkSim.Catalog;

/// <summary>Why a plug-in cannot be used. Whoever knows where it was named turns this into an <see cref="InputException"/>.</summary>
internal sealed class PluginException(string problem, string remedy) : Exception(problem)
{
    public string Remedy => remedy;
}
