using Microsoft.Extensions.DependencyInjection;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Planning;

/// <summary>One point of a run: a scenario whose stages have all been built once, and the link that they describe.</summary>
/// <remarks>A sweep has thousands of these, so they hold no stages and nothing that grows with the channel.</remarks>
internal sealed class PointPlan
{
    private readonly StageCatalog _catalog;
    private readonly WeakReference<Link?> _link = new(null);
    private Pipeline? _unused;

    /// <exception cref="InputException">The stages do not fit the signal, the link or one another.</exception>
    public PointPlan(int point, Scenario scenario, StageCatalog catalog, SweepPlan? sweep = null, NumericalTrial? trial = null)
    {
        (Point, Scenario, _catalog, Sweep) = (point, scenario, catalog, sweep);
        Stream = scenario.Streams?.ElementAtOrDefault(point) ?? point;
        Trial = trial ?? NumericalTrial.None;
        Modulator = PlacedStage.Find(catalog, StageRole.Modulator, scenario.Modulator, "modulator");
        Receiver = PlacedStage.Find(catalog, StageRole.Receiver, scenario.Receiver, "receiver") with { Partner = Modulator.Type };
        RequireFittingReceiver();
        Grid = scenario.Signal.ToGrid();

        Pipeline first;
        try
        {
            first = Compose();
        }
        catch (InputException error) when (sweep is not null)
        {
            throw new RefusedPointException(error);
        }

        _unused = point == 0 || trial is not null ? first : null;
        Normalization = new Normalization(first.Channel.Link, Grid.TimeScale);
        GainToFiberEnd = first.Channel.GainToFiberEnd;
        FastestEigenvalue = Modulator.Guard(null, () =>
            (first.Modulator as INftModulator)?.Request.Eigenvalues.Select(lambda => Math.Abs(lambda.Real)).DefaultIfEmpty().Max() ?? 0);
        SendsPhases = Modulator.Guard(null, () =>
            first.Modulator is not INftModulator { Request: { NeedsNormingConstants: false, Xi.Count: 0 } });
        BitsPerBurst = Modulator.Guard(null, () => (long)first.Modulator.SymbolsPerBurst * first.Modulator.Constellation.BitsPerSymbol);
        TrainingBursts = Receiver.Guard(null, () => Math.Max(0, first.Receiver.TrainingBursts));
        MootWarnings = (first.Receiver as IAdvisingReceiver)?.MootWarnings ?? [];
        OtherReceiverSetting = (first.Receiver as IAdvisingReceiver)?.OtherSetting;
        if (BitsPerBurst <= 0)
        {
            throw Modulator.Failure(null, "its bursts hold no symbols.");
        }
    }

    public int Point { get; }

    /// <summary>The number that the point's random numbers and its stored frames go by. It stays when values are added to a sweep.</summary>
    public int Stream { get; private set; }

    public Scenario Scenario { get; }

    public SweepPlan? Sweep { get; }

    public NumericalTrial Trial { get; }

    public PlacedStage Modulator { get; }

    public ChannelPlan Channel => new(Scenario.Channel, Grid, _catalog, Trial.Adjust);

    public PlacedStage Receiver { get; }

    public Link Link => _link.TryGetTarget(out Link? link) ? link : BuildChannel().Link;

    public Normalization Normalization { get; }

    /// <summary>The signal's gain from launch to behind <see cref="Channel.LastFiber"/>.</summary>
    public Decibels GainToFiberEnd { get; }

    /// <summary>Whether the modulator puts its symbols on the nonlinear spectrum.</summary>
    public bool SendsSpectra => Modulator.Type.Implementation.IsAssignableTo(typeof(INftModulator));

    /// <summary>Whether the phase of the light matters to the symbols. It does not where the eigenvalues alone carry the bits.</summary>
    public bool SendsPhases { get; }

    /// <summary>The largest |Re λ| that the modulator sends.</summary>
    public double FastestEigenvalue { get; }

    public long BitsPerBurst { get; }

    public int TrainingBursts { get; }

    /// <inheritdoc cref="IAdvisingReceiver.MootWarnings"/>
    public IReadOnlyCollection<string> MootWarnings { get; }

    /// <inheritdoc cref="IAdvisingReceiver.OtherSetting"/>
    public string? OtherReceiverSetting { get; }

    public SignalGrid Grid { get; }

    /// <summary>In bit/s.</summary>
    public double BitRate => BitsPerBurst / Grid.BurstDuration.Seconds;

    public long Frames => FramesFor(Scenario.Bursts);

    public long TrainingFrames => FramesFor(TrainingBursts);

    /// <summary>The bursts of a frame that are scored: all, except in the last.</summary>
    public int BurstsOf(long frame) => (int)Math.Min(Grid.BurstsPerFrame, Scenario.Bursts - frame * Grid.BurstsPerFrame);

    public FrameSeed Seed(long frame) => new(Scenario.Seed, Stream, frame) { BitsPerBurst = BitsPerBurst, Noise = Trial.Noise };

    /// <summary>This point with other random numbers.</summary>
    public PointPlan OnStream(int stream)
    {
        var copy = (PointPlan)MemberwiseClone();
        (copy.Stream, copy._unused) = (stream, null);
        return copy;
    }

    /// <summary>This point with other settings, to see whether they move its result.</summary>
    /// <exception cref="InputException">A stage refuses them.</exception>
    public PointPlan Vary(Scenario scenario, NumericalTrial trial) => new(Point, scenario, _catalog, null, trial) { Stream = Stream };

    /// <summary>Stages that no other thread has. The first point hands on those that were built to check it.</summary>
    public Pipeline CreatePipeline() => Interlocked.Exchange(ref _unused, null) ?? Compose();

    /// <summary>Does some of the point's work, and in a sweep puts the point's values on whatever goes wrong.</summary>
    public void Naming(Action work)
    {
        try
        {
            work();
        }
        catch (SimulationException error) when (Sweep is not null)
        {
            throw Sweep.Name(error, Point);
        }
        catch (InputException error) when (Sweep is not null)
        {
            throw new InputException([.. error.Problems.Select(problem => Sweep.Grid.Name(problem, Point))]);
        }
    }

    private long FramesFor(long bursts) => (bursts + Grid.BurstsPerFrame - 1) / Grid.BurstsPerFrame;

    private Channel BuildChannel()
    {
        Channel channel = Channel.Build();
        _link.SetTarget(channel.Link);
        return channel;
    }

    private Pipeline Compose()
    {
        Channel channel = BuildChannel();
        var normalization = new Normalization(channel.Link, Grid.TimeScale);
        if (!double.IsNormal(normalization.PowerScale.Watts) || !double.IsNormal(Math.Pow(normalization.ReceivedAmplitude, 2)))
        {
            throw new InputException(new InputProblem(
                "channel",
                FormattableString.Invariant(
                    $"The link's powers are past the range of double precision; its net gain is {channel.Link.NetGain.Value:G4} dB."),
                "Check the units of lengths and losses, and let the amplifiers balance the loss."));
        }

        IServiceCollection services = new ServiceCollection().AddSingleton(Grid).AddSingleton(channel.Link).AddSingleton(normalization);
        IModulator modulator = Create<IModulator>(Modulator, services, channel.Link);
        foreach (Type contract in ModulatorContracts(Receiver.Type))
        {
            services.AddSingleton(contract, modulator);
        }

        return new Pipeline(this, modulator, channel, Create<IReceiver>(Receiver, services, channel.Link));
    }

    private void RequireFittingReceiver()
    {
        bool Fits(StageType receiver) => ModulatorContracts(receiver).All(Modulator.Type.Implementation.IsAssignableTo);
        if (Fits(Receiver.Type))
        {
            return;
        }

        string[] fitting = [.. _catalog.Stages.Where(stage => stage.Role == StageRole.Receiver && Fits(stage)).Select(stage => stage.Name)];
        throw new InputException(new InputProblem(
            "receiver.type",
            $"The receiver {Receiver.Type.Name} cannot read the modulator {Modulator.Type.Name}.",
            fitting.Length > 0 ? $"Use {string.Join(" or ", fitting)}." : "No receiver can; choose another modulator."));
    }

    private static IEnumerable<Type> ModulatorContracts(StageType receiver) =>
        receiver.Dependencies.Where(type => type.IsAssignableTo(typeof(IModulator)));

    private static T Create<T>(PlacedStage stage, IServiceCollection services, Link link)
    {
        using ServiceProvider provider = services.BuildServiceProvider();
        return stage.Create<T>(provider, link);
    }
}
