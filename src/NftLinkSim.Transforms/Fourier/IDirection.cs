namespace NftLinkSim.Transforms;

/// <summary>Tells a pass its direction at compile time.</summary>
internal interface IDirection
{
    static abstract bool IsForward { get; }
}

internal readonly struct ToFrequency : IDirection
{
    public static bool IsForward => true;
}

internal readonly struct ToTime : IDirection
{
    public static bool IsForward => false;
}
