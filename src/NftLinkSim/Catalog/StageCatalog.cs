using System.Reflection;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Catalog;

/// <summary>The stages that a scenario may name: the classes marked <see cref="StageAttribute"/> in some assemblies.</summary>
internal sealed class StageCatalog
{
    /// <summary>Takes the stages of assemblies that are known to be well formed.</summary>
    public StageCatalog(IEnumerable<Assembly> assemblies)
        : this(assemblies.SelectMany(StageType.ClassesIn)
            .Select(type => new StageType(type, type.GetCustomAttribute<StageAttribute>()!)), [])
    {
    }

    private StageCatalog(IEnumerable<StageType> stages, IReadOnlyList<Plugin> plugins) =>
        (Stages, Plugins) = (
            [.. StageRole.All.SelectMany(role => stages.Where(stage => stage.Role == role).OrderBy(stage => stage.Name, StringComparer.Ordinal))],
            plugins);

    public static StageCatalog BuiltIn { get; } = new([typeof(FiberOptions).Assembly]);

    public IReadOnlyList<StageType> Stages { get; }

    public IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>One line for each file of the plug-ins and of their private dependencies, which changes when its code does.</summary>
    public IEnumerable<string> Fingerprints => Plugins.SelectMany(plugin => plugin.Fingerprints).Distinct().Order(StringComparer.Ordinal);

    public bool Has(Assembly assembly) => Stages.Any(stage => stage.Implementation.Assembly == assembly);

    /// <summary>Adds a plug-in, unless the same code is there already, by whatever path.</summary>
    /// <exception cref="PluginException">One of its names or options records is taken.</exception>
    public StageCatalog With(Plugin plugin)
    {
        if (plugin.Stages.Count == 0 || Has(plugin.Assembly) || Plugins.Any(known => known.Fingerprints.SequenceEqual(plugin.Fingerprints)))
        {
            return this;
        }

        List<StageType> stages = [.. Stages];
        foreach (StageType stage in plugin.Stages)
        {
            string own = $"The plug-in {plugin.Path} has a stage {stage.Name} ({stage.Implementation.FullName})";
            if (stages.Find(other => other.IsNamed(stage.Role, stage.Name)) is { } namesake)
            {
                throw new PluginException($"{own}, whose name is taken by {Origin(namesake)}.", "Rename it in its [Stage] attribute.");
            }

            if (stages.Find(other => other.OptionsType == stage.OptionsType) is { } sharer)
            {
                throw new PluginException(
                    $"{own}, whose {stage.OptionsType.Name} is taken by {Origin(sharer)}.", "Give each stage its own options record.");
            }

            stages.Add(stage);
        }

        return new StageCatalog(stages, [.. Plugins, plugin]);
    }

    public StageType? Find(StageRole role, string name) => Stages.FirstOrDefault(stage => stage.IsNamed(role, name));

    public StageType? Find(StageOptions options) => Stages.FirstOrDefault(stage => stage.OptionsType == options.GetType());

    private static string Origin(StageType stage) => stage.Plugin is null ? $"the built-in {stage.Name}" : stage.Title;
}
