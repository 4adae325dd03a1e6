using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Stages;

namespace NftLinkSim.Input;

/// <summary>One key, as a property of an options record declares it.</summary>
internal sealed class Option
{
    private readonly PropertyInfo _property;

    public Option(PropertyInfo property, object defaults)
    {
        _property = property;
        Key = JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);
        Kind = defaults is IConstellationOptions && property.Name == nameof(IConstellationOptions.Constellation)
            ? new ConstellationKind()
            : KindOf(property.PropertyType);
        IsRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        IsNullable = new NullabilityInfoContext().Create(property).WriteState == NullabilityState.Nullable;
        Default = IsRequired ? null : property.GetValue(defaults);
        Limits = property.GetCustomAttribute<LimitsAttribute>();
    }

    public string Key { get; }

    public OptionKind Kind { get; }

    public bool IsRequired { get; }

    public bool IsNullable { get; }

    public object? Default { get; }

    public LimitsAttribute? Limits { get; }

    public string Description => _property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";

    public object? Get(object block) => _property.GetValue(block);

    public void Set(object block, object? value) => _property.SetValue(block, value);

    private OptionKind KindOf(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (ScalarKind.For(type) is { } scalar)
        {
            return scalar;
        }

        if (type == typeof(IReadOnlyList<SweepAxis>))
        {
            return new SweepKind();
        }

        if (type == typeof(StageOptions))
        {
            return new StageKind(StageRole.Of(_property.GetCustomAttribute<HoldsStageAttribute>()));
        }

        Type? item = type.GetElementType() ?? type.GenericTypeArguments.FirstOrDefault();
        if (item is not null && type.IsAssignableFrom(item.MakeArrayType()))
        {
            return new ListKind(item, KindOf(item));
        }

        return type is { IsClass: true, IsAbstract: false, IsGenericType: false }
            ? new BlockKind(type)
            : throw new NotSupportedException($"{_property.DeclaringType}.{_property.Name} is a {type}, which no scenario can hold.");
    }
}
