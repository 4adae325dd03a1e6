namespace NftLinkSim;

/// <summary>Says which contract the stages of a scenario's property implement.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class HoldsStageAttribute(Type contract) : Attribute
{
    public Type Contract => contract;
}
