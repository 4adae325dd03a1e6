using System.Reflection;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Catalog;

/// <summary>A registered stage. Its options record identifies it in a <see cref="Scenario"/>, and its name in a file.</summary>
internal sealed class StageType
{
    public StageType(Type implementation, StageAttribute attribute)
    {
        (Implementation, Name, Summary) = (implementation, attribute.Type, attribute.Summary);
        TwoPolarizations = attribute.TwoPolarizations;
        Dependencies = [.. implementation.GetConstructors().Single().GetParameters().Select(parameter => parameter.ParameterType)];
        OptionsType = Dependencies.Single(type => type.IsSubclassOf(typeof(StageOptions)));
        Role = StageRole.Of(implementation);
    }

    public string Name { get; }

    public string Summary { get; }

    public StageRole Role { get; }

    /// <inheritdoc cref="StageAttribute.TwoPolarizations"/>
    public bool TwoPolarizations { get; }

    public Type Implementation { get; }

    public Type OptionsType { get; }

    /// <summary>The types that the constructor asks for.</summary>
    public IReadOnlyList<Type> Dependencies { get; }

    /// <summary>The path of the plug-in that the stage comes from; null if it is built in.</summary>
    public string? Plugin { get; init; }

    /// <summary>The name in messages.</summary>
    public string Title => Plugin is null ? Name : $"{Name} of the plug-in {Plugin}";

    public static IEnumerable<Type> ClassesIn(Assembly assembly) =>
        assembly.GetTypes().Where(type => type.IsDefined(typeof(StageAttribute)));

    public bool IsNamed(StageRole role, string name) => Role == role && Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
