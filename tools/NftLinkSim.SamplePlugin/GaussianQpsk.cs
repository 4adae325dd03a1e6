using System.ComponentModel;
using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.SamplePlugin.Pulses;

namespace NftLinkSim.SamplePlugin;

public sealed record GaussianQpskOptions : StageOptions
{
    [Description("The pulse's half width at 1/e of its power, in T₀."), Limits(Above = 0)]
    public double Width { get; init; } = 1;

    [Description("The pulse's peak power."), Limits(Above = 0)]
    public Power PeakPower { get; init; } = Power.FromDbm(0);
}

[Stage("gaussian-qpsk", "One Gaussian pulse in each burst, with two bits on its phase.")]
public sealed class GaussianQpsk : IModulator
{
    public GaussianQpsk(GaussianQpskOptions options, SignalGrid grid)
    {
        if (options.Width < grid.Step || options.Width > grid.Window / 8)
        {
            throw new OptionException("width", "The pulse does not fit the grid.", $"Give {grid.Step:G3} to {grid.Window / 8:G3}.");
        }

        double peak = Math.Sqrt(options.PeakPower.Watts);
        Shape = [.. Pulse.Gaussian(grid.SamplesPerBurst, grid.Window, options.Width).Select(sample => peak * sample)];
    }

    /// <summary>The pulse of the symbol 1, in √W.</summary>
    public IReadOnlyList<double> Shape { get; }

    // A point's index is its bits, and neighbours differ in one.
    public Constellation Constellation { get; } = new([1, Complex.ImaginaryOne, -Complex.ImaginaryOne, -1]);

    public int SymbolsPerBurst => 1;

    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        for (int n = 0; n < field.Length; n++)
        {
            field[n] = bursts[n / Shape.Count].Symbols[0] * Shape[n % Shape.Count];
        }
    }
}
