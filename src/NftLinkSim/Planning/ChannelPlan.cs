using Microsoft.Extensions.DependencyInjection;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Planning;

/// <summary>A scenario's channel with its groups expanded: the stages in the order of travel.</summary>
internal sealed class ChannelPlan
{
    /// <summary>The most blocks that a channel may expand to. Groups count too, so that nested empty ones end as quickly.</summary>
    public const int MaxBlocks = 20_000;

    private const int MaxDepth = 32;

    private readonly List<PlacedStage> _stages = [];
    private readonly StageCatalog _catalog;
    private readonly WdmOptions? _wdm;
    private int _blocks;

    public ChannelPlan(
        IReadOnlyList<StageOptions> channel,
        SignalGrid grid,
        StageCatalog catalog,
        Func<PlacedStage, PlacedStage>? adjust = null,
        WdmOptions? wdm = null)
    {
        (Grid, _catalog, _wdm) = (grid, catalog, wdm);
        using ServiceProvider services = Services(grid);
        for (int i = 0; i < channel.Count; i++)
        {
            Add(channel[i], $"channel.{i}", $"channel.{i}", 0, services);
        }

        _stages = adjust is null ? _stages : [.. _stages.Select(adjust)];
    }

    private ChannelPlan(ChannelPlan other, SignalGrid grid) => (_stages, _catalog, Grid) = (other._stages, other._catalog, grid);

    public SignalGrid Grid { get; }

    public IReadOnlyList<PlacedStage> Stages => _stages;

    /// <summary>The same stages on another grid.</summary>
    public ChannelPlan On(SignalGrid grid) => new(this, grid);

    /// <summary>Builds the stages for one thread. Each is told the link in front of it.</summary>
    /// <exception cref="InputException">Stages refuse their options. A block that is repeated is reported once.</exception>
    public Channel Build()
    {
        var comb = Comb.Of(_wdm, Grid);
        Range line = comb is null ? 0..0 : Line();
        using ServiceProvider narrow = Services(Grid), wide = Services(comb?.Wide ?? Grid);
        List<Channel.Step> steps = [];
        Dictionary<string, IReadOnlyList<InputProblem>> refused = [];
        Link link = Link.Empty;
        foreach ((int place, PlacedStage placed) in _stages.Index().Where(stage => !refused.ContainsKey(stage.Item.Path)))
        {
            try
            {
                bool inLine = place >= line.Start.Value && place < line.End.Value;
                IChannelStage stage = placed.Create<IChannelStage>(inLine ? wide : narrow, link);
                link = placed.Guard(null, () => link.Append(stage.Sections));
                if (!placed.Guard(null, () => stage.Sections.All(IsNumeric)))
                {
                    throw placed.Failure(null, "one of its sections holds NaN.");
                }

                // Read once here, where a plug-in that throws gets its name on the error.
                placed.Guard(null, () => stage.NeedsCalibration);
                steps.Add(new Channel.Step(placed, stage, link));
            }
            catch (InputException error)
            {
                refused[placed.Path] = error.Problems;
            }
        }

        return refused.Count == 0
            ? new Channel(steps, link, comb, line)
            : throw new InputException([.. refused.Values.SelectMany(problems => problems).Distinct()]);
    }

    private static bool IsNumeric(ChannelSection part) => !new[]
    {
        part.Length.Meters, part.Beta2.SecondsSquaredPerMeter, part.Beta3.SecondsCubedPerMeter, part.Gamma.PerWattMeter,
        part.Loss.DecibelsPerMeter, part.Gain.Value,
    }.Any(double.IsNaN);

    private static ServiceProvider Services(SignalGrid grid) => new ServiceCollection().AddSingleton(grid).BuildServiceProvider();

    /// <summary>The stages that all channels of WDM pass together: all but the transceivers' own, at either end.</summary>
    private Range Line()
    {
        int end = _stages.FindLastIndex(stage => stage.Options is not ITransceiverOptions) + 1;
        return _stages.Take(end).TakeWhile(stage => stage.Options is ITransceiverOptions { FitsTransmitter: true }).Count()..end;
    }

    private void Add(StageOptions options, string path, string outermost, int depth, IServiceProvider services)
    {
        if (++_blocks > MaxBlocks || depth > MaxDepth)
        {
            throw new InputException(depth > MaxDepth
                ? new InputProblem(outermost, $"Its groups are nested more than {MaxDepth} deep.", "Nest fewer.")
                : new InputProblem(
                    outermost, $"The channel expands to more than {MaxBlocks} stages, which is the limit.", "Repeat fewer stages."));
        }

        var placed = PlacedStage.Find(_catalog, StageRole.Channel, options, path);
        placed.RequirePolarizations(Grid);
        if (!placed.Type.Implementation.IsAssignableTo(typeof(IChannelGroup)))
        {
            _stages.Add(placed);
            return;
        }

        IChannelGroup group = placed.Create<IChannelGroup>(services, Link.Empty);
        foreach ((string key, StageOptions member) in placed.Guard(null, () => group.Expand().Take(MaxBlocks).ToList()))
        {
            Add(member, $"{path}.{key}", outermost, depth + 1, services);
        }
    }
}
