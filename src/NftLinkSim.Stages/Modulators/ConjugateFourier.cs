using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// g(y) = −c·∫f*(x)·e^(−2ixy) dx, between two even grids. This is the NFT of a weak signal: with c = 1 it takes q(t) to b(ξ), and with
/// c = 1/π it takes b(ξ) back to q(t).
/// </summary>
internal sealed class ConjugateFourier
{
    private readonly SplitArray _tables;
    private readonly ChirpZ _chirpZ;
    private readonly Complex[] _before;
    private readonly Complex[] _after;

    public ConjugateFourier((double First, double Step, int Count) x, (double First, double Step, int Count) y, double factor)
    {
        _tables = new SplitArray(ChirpZ.StorageLength(x.Count, y.Count));
        _chirpZ = new ChirpZ(x.Count, y.Count, Math.PI / (x.Step * y.Step), _tables.View);
        _before = [.. Enumerable.Range(0, x.Count).Select(n => Complex.FromPolarCoordinates(1, -2 * n * x.Step * y.First))];
        _after = [.. Enumerable.Range(0, y.Count).Select(k =>
            Complex.FromPolarCoordinates(-factor * x.Step, -2 * x.First * (y.First + k * y.Step)))];
    }

    [MethodImpl(Simd.Hot)]
    public void Apply(ReadOnlySpan<Complex> f, Span<Complex> g)
    {
        using var scratch = Scratch.Open();
        Split input = scratch.Take(_before.Length), output = scratch.Take(_after.Length);
        for (int n = 0; n < _before.Length; n++)
        {
            input[n] = Complex.Conjugate(f[n]) * _before[n];
        }

        _chirpZ.Evaluate(input, output);
        GC.KeepAlive(_tables);
        for (int k = 0; k < _after.Length; k++)
        {
            g[k] = output[k] * _after[k];
        }
    }
}
