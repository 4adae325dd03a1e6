using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Diagnostics;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;

namespace NftLinkSim.Running;

/// <summary>The user's own samples after a channel. They travel as one periodic frame of one burst, and are their own pilot.</summary>
internal sealed record Propagation(Complex[] Samples, Link Link, IReadOnlyList<SimulationWarning> Warnings)
{
    /// <summary>The grid of samples that come with no T₀: the time between them stands in for it.</summary>
    public static SignalGrid GridFor(int samples, Duration interval, Length wavelength) => new()
    {
        TimeScale = interval,
        Window = samples,
        SamplesPerBurst = samples,
        BurstsPerFrame = 1,
        Wavelength = wavelength,
    };

    /// <summary>Sends samples in √W through a channel.</summary>
    public static Propagation Run(ChannelPlan plan, long seed, ReadOnlySpan<Complex> samples)
    {
        Channel channel = plan.Build();
        var field = new Field(plan.Grid);
        var warnings = new WarningLog();
        if (channel.NeedsCalibration)
        {
            field.WriteBurst(0, 1, samples);
            channel.Calibrate(field, new FrameSeed(seed, 0, FrameNumber.Pilot), warnings);
        }

        field.WriteBurst(0, 1, samples);
        var meter = new FieldMeter(plan.Grid);
        EdgePower before = meter.Measure(field), after = before;
        var probe = new GridEdgeProbe(channel, field, meter);
        var frame = new FrameSeed(seed, 0, 0);
        channel.Apply(field, frame, warnings, place =>
        {
            probe.Passed(place);
            after = place == channel.LastFiber ? meter.Measure(field) : after;
        });
        if (channel.LastFiber >= 0)
        {
            warnings.Add(WaveformChecks.Window(before, after, channel.GainToFiberEnd) is { } cut ? [cut] : []);
            warnings.Add(WaveformChecks.Grid(plan, channel, frame, samples.ToArray(), probe.Phase));
        }

        var output = new Complex[samples.Length];
        field.ReadBurst(0, 1, output);
        return new Propagation(output, channel.Link, warnings.Warnings);
    }
}
