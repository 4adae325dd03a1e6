using System.Collections.ObjectModel;

namespace NftLinkSim.Abstractions;

/// <summary>A burst's measured lines, with what <see cref="IAdvisingReceiver.OtherSetting"/> would have read from them.</summary>
internal sealed class ComparedLines(IList<SpectralLine> lines, Burst other) : ReadOnlyCollection<SpectralLine>(lines)
{
    public Burst Other => other;
}
