using NftLinkSim.Running;

namespace NftLinkSim;

public sealed partial record Scenario
{
    /// <summary>Reads a scenario file, and loads its plug-ins.</summary>
    /// <exception cref="InputException">The file has mistakes.</exception>
    public static Scenario Load(string path) => ScenarioFile.Read(path);
}
