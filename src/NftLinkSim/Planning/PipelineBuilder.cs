using Microsoft.Extensions.DependencyInjection;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Planning;

/// <summary>Builds the stages of one scenario, as often as there are threads to use them.</summary>
internal sealed class PipelineBuilder
{
    private readonly Scenario _scenario;
    private readonly StageCatalog _catalog;
    private readonly Func<PlacedStage, PlacedStage>? _adjust;

    /// <exception cref="InputException">The receiver cannot read the modulator.</exception>
    public PipelineBuilder(Scenario scenario, StageCatalog catalog, Func<PlacedStage, PlacedStage>? adjust)
    {
        (_scenario, _catalog, _adjust, Grid) = (scenario, catalog, adjust, scenario.Signal.ToGrid());
        Modulator = PlacedStage.Find(catalog, StageRole.Modulator, scenario.Modulator, "modulator");
        Receiver = PlacedStage.Find(catalog, StageRole.Receiver, scenario.Receiver, "receiver") with { Partner = Modulator.Type };
        RequireFittingReceiver();
        Modulator.RequirePolarizations(Grid);
        Receiver.RequirePolarizations(Grid);
    }

    public SignalGrid Grid { get; }

    public PlacedStage Modulator { get; }

    public ChannelPlan Channel => new(_scenario.Channel, Grid, _catalog, _adjust, _scenario.Wdm);

    public PlacedStage Receiver { get; }

    /// <exception cref="InputException">The stages do not fit the signal or the link.</exception>
    public Pipeline Build()
    {
        Channel channel = Channel.Build();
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

        var pipeline = new Pipeline(this, modulator, channel, Create<IReceiver>(Receiver, services, channel.Link));
        channel.Transmitter = (field, seed) => pipeline.Transmit(field, seed, new WarningLog());
        return pipeline;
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
