using NftLinkSim.Abstractions;

namespace NftLinkSim.Catalog;

/// <summary>A place that a stage can take in a link. <see cref="All"/> is the one table of them.</summary>
/// <param name="Key">The scenario's key under which such stages stand.</param>
/// <param name="Noun">What messages call such a stage.</param>
/// <param name="IsList">Whether that key holds a list of stages, and not just one.</param>
/// <param name="Contracts">The interfaces, of which such a stage implements one.</param>
/// <param name="Given">What its constructor may ask for besides its options.</param>
internal sealed record StageRole(string Key, string Noun, bool IsList, Type[] Contracts, Type[] Given)
{
    private static readonly Type[] s_place = [typeof(SignalGrid), typeof(StagePlace)];
    private static readonly Type[] s_link = [.. s_place, typeof(Link), typeof(Normalization)];

    public static StageRole Modulator { get; } = new("modulator", "modulator", IsList: false, [typeof(IModulator)], s_link);

    public static StageRole Channel { get; } =
        new("channel", "channel stage", IsList: true, [typeof(IChannelStage), typeof(IChannelGroup)], s_place);

    public static StageRole Dsp { get; } =
        new("dsp", "DSP step", IsList: true, [typeof(ISampleStep), typeof(ISymbolStep)], [.. s_link, typeof(Preamble)])
        {
            SeesModulator = true,
        };

    public static StageRole Receiver { get; } =
        new("receiver", "receiver", IsList: false, [typeof(IReceiver)], s_link) { SeesModulator = true };

    /// <summary>The roles in the order of travel.</summary>
    public static IReadOnlyList<StageRole> All { get; } = [Modulator, Channel, Dsp, Receiver];

    /// <summary>Whether its constructor may also ask for the modulator, as any type that the modulator has.</summary>
    public bool SeesModulator { get; private init; }

    public static StageRole Of(Type stage) => All.First(role => role.Contracts.Any(stage.IsAssignableTo));

    /// <summary>The role of the stages that a property of an options record holds. Unless it is marked, they are channel stages.</summary>
    public static StageRole Of(HoldsStageAttribute? mark) => mark is null ? Channel : Of(mark.Contract);
}
