namespace NftLinkSim.Abstractions;

/// <summary>
/// The options of one stage. Each public <c>init</c> property is a scenario key in snake case, with its initial value as the default.
/// Mark a key <c>required</c> to have no default, describe it with <see cref="System.ComponentModel.DescriptionAttribute"/> and bound it
/// with <see cref="LimitsAttribute"/>.
/// </summary>
/// <remarks>
/// A property may be a bool, int, long, double, string, enum, <see cref="System.Numerics.Complex"/> or <see cref="IQuantity{TSelf}"/>,
/// a nullable one, an <see cref="IReadOnlyList{T}"/> of these, or a list of <see cref="StageOptions"/> for nested channel stages.
/// </remarks>
public abstract record StageOptions
{
    /// <summary>Finds what is wrong between keys. It is called only when every key is within its limits.</summary>
    public virtual IEnumerable<OptionProblem> Validate() => [];
}
