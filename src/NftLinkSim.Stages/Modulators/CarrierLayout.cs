namespace NftLinkSim.Stages;

/// <summary>The number, shape and spacing of the carriers of a <see cref="CarrierBank"/>.</summary>
public sealed record CarrierLayout
{
    /// <summary>The number of carriers, centred on ξ = 0.</summary>
    public required int Carriers { get; init; }

    /// <summary>The shape of a carrier.</summary>
    public CarrierShape Shape { get; init; }

    /// <summary>The roll-off of raised-cosine carriers, from 0 to 1.</summary>
    public double RollOff { get; init; } = 0.25;

    /// <summary>The distance between carriers, in ξ. Without it, they are as close as the <see cref="Guard"/> allows.</summary>
    public double? Spacing { get; init; }

    /// <summary>The part of the window left empty, in T₀, where no <see cref="Spacing"/> is given.</summary>
    public double? Guard { get; init; }
}
