using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// The map between a burst's symbols and its norming constants, in both directions. It knows nothing of samples. The solitons take the
/// first symbols of each polarisation. With two, each norming constant is a vector with a symbol on each component.
/// </summary>
internal sealed class SolitonSpectrum(ISolitonOptions options, int polarizations)
{
    private readonly double[] _magnitudes = [.. options.Eigenvalues.Select((_, k) => Math.Exp(options.LogMagnitudes?[k] ?? 0))];

    public Complex[] Eigenvalues { get; } = [.. options.Eigenvalues];

    public Constellation Constellation { get; } = Constellations.Create(options);

    /// <summary>The norming constants bₖ = e^(log magnitude)·symbol: all x components, and then all y components.</summary>
    public Complex[] Write(Span<Complex> symbols)
    {
        var constants = new Complex[polarizations * Eigenvalues.Length];
        for (int n = 0; n < constants.Length; n++)
        {
            (int p, int k) = Math.DivRem(n, Eigenvalues.Length);
            constants[n] = BurstLayout.Of(symbols, p, polarizations)[k] * _magnitudes[k];
        }

        return constants;
    }

    /// <summary>The solitons with these norming constants, for an inverse NFT.</summary>
    public DiscretePart Part(Complex[] constants) => polarizations == 1
        ? DiscretePart.FromNormingConstants(Eigenvalues, constants)
        : DiscretePart.FromNormingConstants(Eigenvalues, BurstLayout.Of(constants, 0, 2), BurstLayout.Of(constants, 1, 2));

    /// <summary>The discrete spectrum with these norming constants.</summary>
    public SpectralLine[] Lines(Complex[] constants) =>
    [
        .. Eigenvalues.Select((lambda, k) => new SpectralLine
        {
            Eigenvalue = lambda,
            NormingConstant = constants[k],
            NormingConstantY = polarizations == 1 ? null : constants[Eigenvalues.Length + k],
            Carrier = k,
        }),
    ];

    /// <summary>A lost eigenvalue gives the symbol 0, and its bits are decided from that like any others.</summary>
    public void Read(IReadOnlyList<SpectralLine> lines, Span<Complex> symbols)
    {
        for (int p = 0; p < polarizations; p++)
        {
            Span<Complex> own = BurstLayout.Of(symbols, p, polarizations)[..Eigenvalues.Length];
            own.Clear();
            foreach (SpectralLine line in lines)
            {
                if (line.Carrier is int k && line.Component(p) is { } b && (b / _magnitudes[k]).Magnitude < 1e100)
                {
                    own[k] = b / _magnitudes[k];
                }
            }
        }
    }
}
