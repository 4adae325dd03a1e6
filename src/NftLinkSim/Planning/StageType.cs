using System.Reflection;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

internal enum StageRole
{
    Modulator,
    Channel,
    Receiver,
}

/// <summary>A registered stage. Its options record identifies it in a <see cref="Scenario"/>, and its name in a file.</summary>
internal sealed class StageType
{
    public StageType(Type implementation)
    {
        StageAttribute attribute = implementation.GetCustomAttribute<StageAttribute>()!;
        (Implementation, Name, Summary) = (implementation, attribute.Type, attribute.Summary);
        Dependencies = [.. implementation.GetConstructors().Single().GetParameters().Select(parameter => parameter.ParameterType)];
        OptionsType = Dependencies.Single(type => type.IsSubclassOf(typeof(StageOptions)));
        Role = implementation.IsAssignableTo(typeof(IModulator)) ? StageRole.Modulator
            : implementation.IsAssignableTo(typeof(IReceiver)) ? StageRole.Receiver
            : StageRole.Channel;
    }

    public string Name { get; }

    public string Summary { get; }

    public StageRole Role { get; }

    public Type Implementation { get; }

    public Type OptionsType { get; }

    /// <summary>The types that the constructor asks for.</summary>
    public IReadOnlyList<Type> Dependencies { get; }
}
