namespace NftLinkSim.Abstractions;

/// <summary>Bounds a numeric option, or each item of a list. A quantity is bounded in its base units.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class LimitsAttribute : Attribute
{
    /// <summary>The smallest value allowed.</summary>
    public double Min { get; set; } = double.NegativeInfinity;

    /// <summary>The value must be greater than this.</summary>
    public double Above { get; set; } = double.NegativeInfinity;

    /// <summary>The largest value allowed.</summary>
    public double Max { get; set; } = double.PositiveInfinity;
}
