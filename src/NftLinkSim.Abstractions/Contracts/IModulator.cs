namespace NftLinkSim.Abstractions;

/// <summary>Turns bits into light.</summary>
public interface IModulator
{
    /// <summary>The alphabet of each symbol; with several <see cref="Groups"/>, that of the first.</summary>
    Constellation Constellation { get; }

    /// <summary>The number of symbols in a burst.</summary>
    int SymbolsPerBurst { get; }

    /// <summary>A burst's symbols as runs that each have a constellation, in their order. By default all symbols are one group.</summary>
    IReadOnlyList<SymbolGroup> Groups =>
        [new() { Name = SymbolGroups.DefaultName, Constellation = Constellation, Count = SymbolsPerBurst }];

    /// <summary>Writes the bursts of one frame into a dark field, and sets their <see cref="Burst.Spectrum"/> if it has one.</summary>
    /// <param name="bursts">The labels and the symbols to send.</param>
    /// <param name="field">The launched field, in √W.</param>
    /// <param name="context">The frame's random numbers and warnings.</param>
    void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context);
}
