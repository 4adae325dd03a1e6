namespace NftLinkSim.Metrics;

/// <summary>What a point's first frames showed when they were sent again without noise, summed over those frames.</summary>
/// <param name="Frames">Their number.</param>
/// <param name="Distortion">The errors that are left without noise.</param>
/// <param name="GridChanges">For each doubling of the samples that was tried, the squared change of the symbols.</param>
/// <param name="NoisePhase">The Kerr phase that noise which fills the grid gives the signal, in rad.</param>
internal readonly record struct TwinErrors(long Frames, ErrorVector Distortion, Sums GridChanges, double NoisePhase)
{
    public static TwinErrors operator +(TwinErrors a, TwinErrors b) =>
        new(a.Frames + b.Frames, a.Distortion + b.Distortion, a.GridChanges + b.GridChanges, a.NoisePhase + b.NoisePhase);

    public TwinErrors Code(ValueCoder coder) =>
        new(coder.Code(Frames), coder.Code(Distortion), coder.Code(GridChanges), coder.Code(NoisePhase));
}
