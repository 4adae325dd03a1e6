using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

/// <summary>
/// yₖ = Σxₙe^(−2πi·s·nk) for any spacing s, by Bluestein's convolution: nk = (n² + k² − (k − n)²)/2. It costs two FFTs that hold
/// the inputs and the outputs together.
/// </summary>
internal readonly unsafe struct ChirpZ
{
    private readonly Split _chirp;
    private readonly Split _response;

    /// <param name="inputs">The number of xₙ.</param>
    /// <param name="outputs">The number of yₖ.</param>
    /// <param name="period">1/s.</param>
    /// <param name="storage">Room for the tables: <see cref="StorageLength"/> values.</param>
    [MethodImpl(Simd.Hot)]
    public ChirpZ(int inputs, int outputs, double period, Split storage)
    {
        int length = BinaryFft.LengthFor(inputs + outputs - 1);
        (Split response, Split chirp) = (_response, _chirp) = (storage.Slice(0, length), storage.Slice(length));
        double half = 0.5 / period;
        for (int n = 0; n < chirp.Length; n++)
        {
            // The whole cycles of n²/(2·period) are taken off without rounding, so that the phase keeps every digit.
            double square = (double)n * n, cycles = Math.Round(square * half);
            chirp.Re[n] = -Math.Tau * half * (cycles == 0 ? square : Math.FusedMultiplyAdd(-2 * cycles, period, square));
            chirp.Im[n] = 1;
        }

        Pointwise.FromPolar(chirp);
        response.Clear();
        for (int n = 1 - inputs; n < outputs; n++)
        {
            (int from, int to) = (Math.Abs(n), n & (length - 1));
            (response.Re[to], response.Im[to]) = (chirp.Re[from] * (1.0 / length), chirp.Im[from] * (-1.0 / length));
        }

        BinaryFft.Forward(response);
    }

    public ChirpZ(Scratch scratch, int inputs, int outputs, double period)
        : this(inputs, outputs, period, scratch.Take(StorageLength(inputs, outputs)))
    {
    }

    public static int StorageLength(int inputs, int outputs) => BinaryFft.LengthFor(inputs + outputs - 1) + Math.Max(inputs, outputs);

    public void Evaluate(Split x, Split y)
    {
        using var scratch = Scratch.Open();
        Split work = scratch.Take(_response.Length);
        Pointwise.Multiply(x, _chirp, work.Slice(0, x.Length));
        work.Slice(x.Length).Clear();
        BinaryFft.Filter(work, _response);
        Pointwise.Multiply(work, _chirp, y);
    }
}
