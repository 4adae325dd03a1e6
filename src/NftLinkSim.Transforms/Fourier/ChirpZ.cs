using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>
/// yₖ = Σxₙe^(−2πi·s·nk) for any spacing s, by Bluestein's convolution: nk = (n² + k² − (k − n)²)/2. It costs two FFTs that hold
/// the inputs and the outputs together.
/// </summary>
internal sealed class ChirpZ
{
    private readonly SplitArray _chirp;
    private readonly SplitArray _response;

    /// <param name="inputs">The number of xₙ.</param>
    /// <param name="outputs">The number of yₖ.</param>
    /// <param name="turns">s·n²/2 for each n, give or take whole turns.</param>
    public ChirpZ(int inputs, int outputs, Func<long, double> turns)
    {
        _chirp = new SplitArray(Math.Max(inputs, outputs));
        _response = new SplitArray(BinaryFft.LengthFor(inputs + outputs - 1));
        (Split chirp, Split response) = (_chirp.View, _response.View);
        for (int n = 0; n < chirp.Length; n++)
        {
            chirp[n] = Twiddles.Root(turns(n));
        }

        for (int n = 1 - inputs; n < outputs; n++)
        {
            response[n & (response.Length - 1)] = Complex.Conjugate(chirp[Math.Abs(n)]) / response.Length;
        }

        BinaryFft.Forward(response);
    }

    public void Evaluate(Split x, Split y)
    {
        using var scratch = Scratch.Open();
        Split work = scratch.Take(_response.Length);
        Pointwise.Multiply(x, _chirp.View, work.Slice(0, x.Length));
        work.Slice(x.Length).Clear();
        BinaryFft.Filter(work, _response.View);
        Pointwise.Multiply(work, _chirp.View, y);
        GC.KeepAlive(this);
    }
}
