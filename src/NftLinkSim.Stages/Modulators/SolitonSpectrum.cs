using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The map between a burst's symbols and its norming constants, in both directions. It knows nothing of samples.</summary>
internal sealed class SolitonSpectrum(ISolitonOptions options)
{
    private readonly double[] _magnitudes = [.. options.Eigenvalues.Select((_, k) => Math.Exp(options.LogMagnitudes?[k] ?? 0))];

    public Complex[] Eigenvalues { get; } = [.. options.Eigenvalues];

    public Constellation Constellation { get; } = Constellations.Create(options);

    /// <summary>The norming constants bₖ = e^(log magnitude)·symbol.</summary>
    public Complex[] Write(ReadOnlySpan<Complex> symbols) => [.. symbols.ToArray().Zip(_magnitudes, (s, magnitude) => s * magnitude)];

    /// <summary>The discrete spectrum with these norming constants.</summary>
    public SpectralLine[] Lines(Complex[] constants) =>
        [.. constants.Select((b, k) => new SpectralLine { Eigenvalue = Eigenvalues[k], NormingConstant = b, Carrier = k })];

    /// <summary>A lost eigenvalue gives the symbol 0, and its bits are decided from that like any others.</summary>
    public void Read(IReadOnlyList<SpectralLine> lines, Span<Complex> symbols)
    {
        symbols.Clear();
        foreach (SpectralLine line in lines)
        {
            if (line is { Carrier: int k, NormingConstant: { } b } && (b / _magnitudes[k]).Magnitude < 1e100)
            {
                symbols[k] = b / _magnitudes[k];
            }
        }
    }
}
