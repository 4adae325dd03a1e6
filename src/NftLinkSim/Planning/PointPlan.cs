using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Planning;

/// <summary>One point of a run: a scenario whose stages have all been built once, and the link that they describe.</summary>
/// <remarks>A sweep has thousands of these, so they hold no stages and nothing that grows with the channel.</remarks>
internal sealed class PointPlan
{
    private readonly StageCatalog _catalog;
    private readonly PipelineBuilder _builder;
    private readonly WeakReference<Link?> _link = new(null);
    private Pipeline? _unused;

    /// <exception cref="InputException">The stages do not fit the signal, the link or one another.</exception>
    public PointPlan(int point, Scenario scenario, StageCatalog catalog, SweepPlan? sweep = null, NumericalTrial? trial = null)
    {
        (Point, Scenario, _catalog, Sweep) = (point, scenario, catalog, sweep);
        Stream = scenario.Streams?.ElementAtOrDefault(point) ?? point;
        Trial = trial ?? NumericalTrial.None;
        _builder = new PipelineBuilder(scenario, catalog, Trial.Adjust);
        Pipeline first;
        try
        {
            first = _builder.Build();
        }
        catch (InputException error) when (sweep is not null)
        {
            throw new RefusedPointException(error);
        }

        _unused = point == 0 || trial is not null ? first : null;
        _link.SetTarget(first.Channel.Link);
        (Normalization, Stages) = (new Normalization(first.Channel.Link, Grid.TimeScale), new StageFacts(_builder, first));
    }

    public int Point { get; }

    /// <summary>
    /// The number that the point's random numbers and its stored frames go by. It stays when values are added to a sweep.
    /// </summary>
    public int Stream { get; private set; }

    public Scenario Scenario { get; }

    public SweepPlan? Sweep { get; }

    public NumericalTrial Trial { get; }

    /// <summary>What arrives in place of the channel's output; null in a simulation.</summary>
    public Recording? Recording { get; init; }

    public SignalGrid Grid => _builder.Grid;

    public PlacedStage Modulator => _builder.Modulator;

    public ChannelPlan Channel => _builder.Channel;

    public PlacedStage Receiver => _builder.Receiver;

    public IReadOnlyList<PlacedStage> Dsp => _builder.Dsp;

    public StageFacts Stages { get; }

    public Link Link
    {
        get
        {
            if (!_link.TryGetTarget(out Link? link))
            {
                _link.SetTarget(link = Channel.Build().Link);
            }

            return link;
        }
    }

    public Normalization Normalization { get; }

    /// <summary>The information that is sent, in bit/s.</summary>
    public double BitRate => Stages.EntropyPerBurst * DataShare / Grid.BurstDuration.Seconds;

    /// <summary>The bursts of data in a second. Achievable rates go by it, so whatever else takes time is charged here.</summary>
    public double DataBurstRate => DataShare / Grid.BurstDuration.Seconds;

    /// <summary>The known bursts with which a frame starts.</summary>
    public int PreambleBursts => Scenario.Signal.PreambleBursts;

    /// <summary>The bursts of a frame that carry data.</summary>
    public int DataBursts => Grid.BurstsPerFrame - PreambleBursts;

    /// <summary>The band that the channel is given, if it has neighbours. Without it, the channel is charged its own bandwidth.</summary>
    public Frequency? ChannelSpacing => Scenario.Wdm?.Spacing;

    /// <summary>The grid of the fibres: the wide one with WDM.</summary>
    public SignalGrid LineGrid => Stages.Comb?.Wide ?? Grid;

    public long Frames => FramesFor(Scenario.Bursts);

    public long TrainingFrames => Recording is null
        ? FramesFor(Stages.TrainingBursts)
        : Math.Min(Recording.Frames, (Stages.TrainingBursts + PreambleBursts - 1L) / PreambleBursts);

    private double DataShare => (double)DataBursts / Grid.BurstsPerFrame;

    /// <summary>The bursts of a frame that are scored: all with data, except in the last.</summary>
    public int BurstsOf(long frame) => (int)Math.Min(DataBursts, Scenario.Bursts - frame * DataBursts);

    public FrameSeed Seed(long frame) => new(Scenario.Seed, Stream, Recording is null ? frame : 0)
    {
        BitsPerBurst = (long)Math.Round(Stages.EntropyPerBurst),
        Noise = Trial.Noise,
    };

    /// <summary>This point with other random numbers.</summary>
    public PointPlan OnStream(int stream)
    {
        var copy = (PointPlan)MemberwiseClone();
        (copy.Stream, copy._unused) = (stream, null);
        return copy;
    }

    /// <summary>The scenario with so many times the samples. A wide grid grows too, if it may be too coarse or that is asked for.</summary>
    public Scenario WithFinerGrid(int factor, bool alwaysWide = false) => Scenario with
    {
        Signal = Scenario.Signal with { Samples = factor * Grid.SamplesPerBurst },
        Wdm = factor > 1 && Stages.Comb is { } comb && (alwaysWide || !comb.HoldsProducts)
            ? comb.Options with { Oversampling = Math.Floor(100 * factor * comb.Oversampling) / 100 }
            : Scenario.Wdm,
    };

    /// <summary>What <see cref="WithFinerGrid"/> changes, each as for <c>--set</c>.</summary>
    public IEnumerable<string> FinerGridChanges(int factor, bool alwaysWide = false) => factor == 1 ? [] :
    [
        $"signal.samples={(long)factor * Grid.SamplesPerBurst}",
        .. WithFinerGrid(factor, alwaysWide).Wdm is var wdm && wdm != Scenario.Wdm
            ? [FormattableString.Invariant($"wdm.oversampling={wdm!.Oversampling}")]
            : Array.Empty<string>(),
    ];

    /// <summary>This point with other settings, to see whether they move its result.</summary>
    /// <exception cref="InputException">A stage refuses them.</exception>
    public PointPlan Vary(Scenario scenario, NumericalTrial trial) => new(Point, scenario, _catalog, null, trial) { Stream = Stream };

    /// <summary>Stages that no other thread has. The first point hands on those that were built to check it.</summary>
    public Pipeline CreatePipeline() => Interlocked.Exchange(ref _unused, null) ?? _builder.Build();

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

    private long FramesFor(long bursts) => (bursts + DataBursts - 1) / DataBursts;
}
