using NftLinkSim.Abstractions;

namespace NftLinkSim.Tests.Support;

internal sealed record GroupedOptions : StageOptions;

[Stage("toy-grouped", "Holds a shaped binary symbol and then a QPSK symbol, for half a burst each.")]
internal sealed class GroupedModulator(GroupedOptions options, Normalization normalization) : IModulator
{
    private readonly HoldModulator _hold = new(new HoldOptions(), normalization);

    public GroupedOptions Options => options;

    public Constellation Constellation { get; } = new([1, -1], [3, 1]);

    public int SymbolsPerBurst => 2;

    public IReadOnlyList<SymbolGroup> Groups =>
    [
        new() { Name = "shaped", Constellation = Constellation, Count = 1 },
        new() { Name = "even", Constellation = _hold.Constellation, Count = 1 },
    ];

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context) => _hold.Modulate(bursts, field, context);
}

internal sealed record GroupedMeanOptions : StageOptions;

[Stage("toy-grouped-mean", "Averages each half burst, and decides it with its own group's constellation.")]
internal sealed class GroupedMeanReceiver(GroupedMeanOptions options, IModulator modulator, Normalization normalization) : IReceiver
{
    private readonly MeanReceiver _mean = new(new MeanOptions(), modulator, normalization);

    public GroupedMeanOptions Options => options;

    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context)
    {
        _mean.Receive(field, bursts, context);
        foreach (Burst burst in bursts)
        {
            burst.Labels[1] = modulator.Groups[1].Constellation.Decide(burst.Symbols[1]);
        }
    }
}
