using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>A line's norming constant, as a vector of one or two components.</summary>
internal static class SpectralLines
{
    /// <summary>The component of polarisation p; null if it is lost, or if there is no such polarisation.</summary>
    public static Complex? Component(this SpectralLine line, int p) => p == 0 ? line.NormingConstant : line.NormingConstantY;

    /// <summary>Multiplies each component by its factor. One that overflows is lost.</summary>
    public static SpectralLine Times(this SpectralLine line, Complex x, Complex y) =>
        line with { NormingConstant = Finite(line.NormingConstant * x), NormingConstantY = Finite(line.NormingConstantY * y) };

    /// <inheritdoc cref="Times(SpectralLine, Complex, Complex)"/>
    public static SpectralLine Times(this SpectralLine line, Complex factor) => line.Times(factor, factor);

    public static Complex? Finite(Complex? value) => value is { } b && Complex.IsFinite(b) ? b : null;
}
