namespace NftLinkSim.Transforms;

/// <summary>The DFT of a length that does not split well, as a chirp-z transform. Its spectrum is in natural order.</summary>
internal sealed unsafe class ChirpFft(int length) : Fft(length)
{
    // n² is reduced modulo 2N in integers, so that the phases keep every digit.
    private readonly ChirpZ _transform = new(length, length, n => (double)(n * n % (2L * length)) / (2L * length));

    public override void Forward(Split x) => _transform.Evaluate(x, x);

    // Swapping the real and imaginary parts before and after a DFT gives the inverse DFT.
    public override void Inverse(Split x) => Forward(new Split(x.Im, x.Re, x.Length));

    protected override int[] ListBins() => [.. Enumerable.Range(0, Length)];
}
