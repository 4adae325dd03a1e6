using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

/// <summary>Keeps the first warning of each code, in the order given.</summary>
internal sealed class WarningLog
{
    private readonly List<SimulationWarning> _warnings = [];

    public IReadOnlyList<SimulationWarning> Warnings => _warnings;

    public void Add(string path, FrameContext context)
    {
        if (context.Warnings.Count > 0)
        {
            Add(context.Warnings.Select(warning => new SimulationWarning(warning.Key, path, warning.Value)));
        }
    }

    public void Add(IEnumerable<SimulationWarning> warnings)
    {
        foreach (SimulationWarning warning in warnings)
        {
            if (!_warnings.Exists(known => known.Code == warning.Code))
            {
                _warnings.Add(warning);
            }
        }
    }
}
