using System.Collections.Concurrent;
using System.Reflection;

namespace NftLinkSim.Input;

/// <summary>The keys of an options record: the one description from which it is read, checked and written.</summary>
internal sealed class OptionModel
{
    private static readonly ConcurrentDictionary<Type, OptionModel> s_known = new();

    private readonly Type _type;

    private OptionModel(Type type)
    {
        _type = type;
        object defaults = Create();
        Options =
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.SetMethod is { IsPublic: true })
                .OrderBy(property => property.DeclaringType == type).ThenBy(property => property.MetadataToken)
                .Select(property => new Option(property, defaults)),
        ];
        Keys = [.. Options.Select(option => option.Key)];
    }

    /// <summary>The options in the order of their declaration.</summary>
    public IReadOnlyList<Option> Options { get; }

    public IReadOnlyList<string> Keys { get; }

    public static OptionModel Of(Type type) => s_known.GetOrAdd(type, key => new OptionModel(key));

    /// <summary>A record with its defaults, and its required keys unset.</summary>
    public object Create() => Activator.CreateInstance(_type, nonPublic: true)!;
}
