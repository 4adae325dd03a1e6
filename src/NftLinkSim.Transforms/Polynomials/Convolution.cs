using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>yₙ = Σxₘ·h(n − m) for n and m below a length, by FFT, without wrapping around.</summary>
internal sealed class Convolution
{
    private readonly SplitArray _response;

    public Convolution(int length, Func<int, Complex> kernel)
    {
        _response = new SplitArray(BinaryFft.LengthFor(2 * length - 1));
        Split response = _response.View;
        for (int n = 1 - length; n < length; n++)
        {
            response[n & (response.Length - 1)] = kernel(n) / response.Length;
        }

        BinaryFft.Forward(response);
    }

    /// <summary>Replaces x by y.</summary>
    public void Apply(Split values)
    {
        using var scratch = Scratch.Open();
        Split padded = scratch.Take(_response.Length);
        values.PadTo(padded);
        BinaryFft.Filter(padded, _response.View);
        padded.Slice(0, values.Length).CopyTo(values);
        GC.KeepAlive(_response);
    }
}
