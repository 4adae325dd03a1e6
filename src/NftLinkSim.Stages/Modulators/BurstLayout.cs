using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The order of a burst's symbols: those of x, and then as many of y.</summary>
internal static class BurstLayout
{
    /// <summary>The groups of a burst that has these groups on each polarisation.</summary>
    public static SymbolGroup[] Groups(SignalGrid grid, params SymbolGroup[] groups) =>
        [.. Enumerable.Range(0, grid.Polarizations).SelectMany(p => groups.Select(group => group with { Polarization = p }))];

    /// <summary>The groups of a burst that has so many symbols of one constellation on each polarisation.</summary>
    public static SymbolGroup[] Groups(SignalGrid grid, Constellation constellation, int count) =>
        Groups(grid, new SymbolGroup { Name = SymbolGroups.DefaultName, Constellation = constellation, Count = count });

    /// <summary>The symbols of polarisation p, out of those of all.</summary>
    public static Span<Complex> Of(Span<Complex> symbols, int p, int polarizations) =>
        symbols.Slice(p * (symbols.Length / polarizations), symbols.Length / polarizations);
}
