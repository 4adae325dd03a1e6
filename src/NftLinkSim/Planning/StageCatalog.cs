using System.Reflection;
using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Planning;

/// <summary>The stages that a scenario may name: the classes marked <see cref="StageAttribute"/> in some assemblies.</summary>
internal sealed class StageCatalog(IEnumerable<Assembly> assemblies)
{
    public static StageCatalog BuiltIn { get; } = new([typeof(FiberOptions).Assembly]);

    public IReadOnlyList<StageType> Stages { get; } =
    [
        .. assemblies.SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.IsDefined(typeof(StageAttribute)))
            .Select(type => new StageType(type))
            .OrderBy(stage => stage.Role).ThenBy(stage => stage.Name, StringComparer.Ordinal),
    ];

    /// <summary>One line for each assembly of a user's, which changes when its code does.</summary>
    public IEnumerable<string> Fingerprints => Stages.Select(stage => stage.Implementation.Assembly).Distinct()
        .Where(assembly => assembly != typeof(FiberOptions).Assembly)
        .Select(assembly => $"{assembly.GetName().Name} {assembly.ManifestModule.ModuleVersionId}").Order(StringComparer.Ordinal);

    public StageType? Find(StageRole role, string name) =>
        Stages.FirstOrDefault(stage => stage.Role == role && stage.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public StageType? Find(StageOptions options) => Stages.FirstOrDefault(stage => stage.OptionsType == options.GetType());
}
