using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

[Stage("repeat", "The same stages several times, each with noise of its own.", TwoPolarizations = true)]
internal sealed class Repeat(RepeatOptions options) : IChannelGroup
{
    public IEnumerable<(string Key, StageOptions Options)> Expand() =>
        Enumerable.Range(0, options.Count).SelectMany(_ => options.Stages.Select((stage, index) => ($"stages.{index}", stage)));
}
