using NftLinkSim.Abstractions;
using NftLinkSim.Planning;

namespace NftLinkSim.Input;

/// <summary>Reads the part of a scenario that a command needs.</summary>
internal static class ScenarioFile
{
    /// <summary>Reads a whole scenario, and plans its run.</summary>
    public static Simulation Open(InputDocument document, StageCatalog catalog)
    {
        try
        {
            return new Simulation(document.Bind<Scenario>(catalog), catalog);
        }
        catch (InputException error)
        {
            throw document.Locate(error);
        }
    }

    /// <summary>Reads what <c>propagate</c> uses. Only <c>channel</c> must be there, but whatever else is there must be right.</summary>
    public static (IReadOnlyList<StageOptions> Channel, Length Wavelength, long Seed) ReadChannel(
        InputDocument document, StageCatalog catalog)
    {
        Scenario part = document.Bind<Scenario>(
            catalog, (path, option) => path == "channel" || (option.IsRequired && path.StartsWith("channel.", StringComparison.Ordinal)));
        SignalOptions signal = part.Signal ?? (SignalOptions)OptionModel.Of(typeof(SignalOptions)).Create();
        return (part.Channel, signal.Wavelength, part.Seed);
    }
}
