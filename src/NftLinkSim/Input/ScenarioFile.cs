using NftLinkSim.Abstractions;
using NftLinkSim.Planning;
using NftLinkSim.Plugins;

namespace NftLinkSim.Input;

/// <summary>Reads the part of a scenario that a command needs.</summary>
internal static class ScenarioFile
{
    /// <summary>Reads a whole scenario with its plug-ins, and builds no stage.</summary>
    public static Scenario Read(string path)
    {
        (InputDocument document, StageCatalog catalog) = PluginList.Load(InputDocument.Load(path), StageCatalog.BuiltIn);
        return document.Bind<Scenario>(catalog);
    }

    /// <summary>Reads a whole scenario, adds its plug-ins to the catalog, and plans its run.</summary>
    public static Simulation Open(InputDocument document, StageCatalog catalog)
    {
        (document, catalog) = PluginList.Load(document, catalog);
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
