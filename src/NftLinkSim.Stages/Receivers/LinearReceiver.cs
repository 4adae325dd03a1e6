using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

[Stage("linear", "Undoes the dispersion, or the whole fibre by digital back-propagation, and applies the modulator's matched filter.",
    TwoPolarizations = true)]
internal sealed class LinearReceiver : IReceiver, IAdvisingReceiver
{
    private readonly ILinearModulator _modulator;
    private readonly SymbolEqualizer _equalizer;
    private readonly CarrierRecovery? _tracking;
    private readonly int _equalizerBursts;
    private readonly List<Action<Field>> _steps = [];

    public LinearReceiver(LinearReceiverOptions options, SignalGrid grid, Link link, ILinearModulator modulator)
    {
        (_modulator, _equalizerBursts) = (modulator, options.TrainingBursts);
        UndoesDispersionAlone = options.Compensation == Compensation.Dispersion;
        _equalizer = new SymbolEqualizer(modulator.Groups);
        _tracking = options.TrackPhase ? new CarrierRecovery(modulator, grid, symbolsFollowInTime: modulator is LinearModulator) : null;
        if (options.Compensation == Compensation.BackPropagation)
        {
            _steps.AddRange(link.Sections.Reverse().Select(section => Backwards(section, grid, options.Step)));
            return;
        }

        _steps.Add(field => field.Scale(1 / Math.Sqrt(link.NetGain.Ratio)));
        if (options.Compensation == Compensation.Dispersion)
        {
            double third = link.Sections.Sum(section => section.Beta3.SecondsCubedPerMeter * section.Length.Meters);
            _steps.Add(FrequencyResponse.Dispersion(grid, -link.AccumulatedDispersion, -third).Apply);
        }
    }

    public int TrainingBursts => Math.Max(_equalizerBursts, _tracking?.TrainingBursts ?? 0);

    public bool UndoesDispersionAlone { get; }

    public IReadOnlyCollection<string> MootWarnings => _tracking?.MootWarnings ?? [];

    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) => ReceiverTraining.Run(
        sent, received, _tracking, steady => _equalizer.Train(sent, [.. steady.Take(_equalizerBursts)], shared: true), _equalizer.Apply);

    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context)
    {
        _steps.ForEach(step => step(field));
        _modulator.Demodulate(field, bursts);
        _equalizer.Apply(bursts);
        _tracking?.Apply(bursts);
    }

    private static Action<Field> Backwards(ChannelSection section, SignalGrid grid, Length step) =>
        SplitStep.Backward(grid, section, Math.Max(1, (int)Math.Ceiling(section.Length.Meters / step.Meters * (1 - 1e-12)))).Apply;
}
