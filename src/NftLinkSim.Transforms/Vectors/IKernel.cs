namespace NftLinkSim.Transforms;

/// <summary>A loop over a range of indices, a vector at a time.</summary>
internal interface IKernel
{
    /// <summary>Works on [start, end), whose length is a multiple of the lane count.</summary>
    void Run<T>(int start, int end)
        where T : unmanaged, ILanes<T>;
}
