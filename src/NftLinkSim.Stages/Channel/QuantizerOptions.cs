using System.ComponentModel;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The <c>quantizer</c> stage: a DAC or an ADC with evenly spaced levels in each quadrature.</summary>
public sealed record QuantizerOptions : StageOptions, ITransceiverOptions
{
    /// <summary>The bits of each quadrature.</summary>
    [Description("The bits of each quadrature."), Limits(Min = 1, Max = 32)]
    public required int Bits { get; init; }

    /// <summary>The full scale on either side of 0, in units of the rms value of one quadrature of one polarisation.</summary>
    [Description("The full scale on either side of 0, in units of the rms value of one quadrature of one polarisation.")]
    [Limits(Min = 1e-3, Max = 1e6)]
    public double Clipping { get; init; } = 4;

    /// <summary>The mean power P that the full scale is set for; by default that of the pilot frame.</summary>
    [Description("The mean power P that the full scale is set for; by default that of the pilot frame."), Limits(Above = 0, Max = 1e6)]
    public Power? SignalPower { get; init; }

    /// <summary>The converter's own sample rate; by default that of the grid.</summary>
    [Description("The converter's own sample rate; by default that of the grid."), Limits(Above = 0)]
    public Frequency? SampleRate { get; init; }
}
