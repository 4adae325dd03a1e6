namespace NftLinkSim.Transforms;

/// <summary>The DFT of a length that does not split well, as a chirp-z transform. Its spectrum is in natural order.</summary>
internal sealed unsafe class ChirpFft : Fft
{
    private readonly SplitArray _tables;
    private readonly ChirpZ _transform;

    public ChirpFft(int length)
        : base(length)
    {
        _tables = new SplitArray(ChirpZ.StorageLength(length, length));
        _transform = new ChirpZ(length, length, period: length, _tables.View);
    }

    public override void Forward(Split x) => _transform.Evaluate(x, x);

    // Swapping the real and imaginary parts before and after a DFT gives the inverse DFT.
    public override void Inverse(Split x) => Forward(new Split(x.Im, x.Re, x.Length));

    protected override int[] ListBins() => [.. Enumerable.Range(0, Length)];
}
