using NftLinkSim.Catalog;

namespace NftLinkSim.Input;

/// <summary>What kind of value a key takes.</summary>
internal abstract class OptionKind
{
    /// <summary>What to write, as a noun phrase: "a whole number".</summary>
    public abstract string Expected { get; }
}

internal sealed class ListKind(Type itemType, OptionKind item) : OptionKind
{
    public Type ItemType { get; } = itemType;

    public OptionKind Item { get; } = item;

    public override string Expected => Item is StageKind
        ? "a list of stages, each starting with '- type:', or [] for none"
        : $"a list in brackets, each item {Item.Expected}";
}

/// <summary>The <c>sweep</c> block, which <see cref="SweepReader"/> reads.</summary>
internal sealed class SweepKind : OptionKind
{
    public override string Expected => "a block of paths, each with a list of values or with {from, to, step}";
}

/// <summary>A fixed set of keys, as <c>signal</c> has.</summary>
internal sealed class BlockKind(Type type) : OptionKind
{
    public Type Type => type;

    public OptionModel Model => OptionModel.Of(type);

    public override string Expected => $"an indented block with the keys {string.Join(", ", Model.Keys)}";
}

/// <summary>A block whose <c>type</c> names a stage, and whose other keys are that stage's options.</summary>
internal sealed class StageKind(StageRole role) : OptionKind
{
    public const string TypeKey = "type";

    public StageRole Role { get; } = role;

    public override string Expected => $"a block that starts with 'type:' and the name of a {Role.Noun}";

    public string[] Names(StageCatalog catalog) => [.. catalog.Stages.Where(stage => stage.Role == Role).Select(stage => stage.Name)];
}
