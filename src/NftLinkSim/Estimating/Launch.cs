using NftLinkSim.Abstractions;
using NftLinkSim.Metrics;
using NftLinkSim.Planning;

namespace NftLinkSim.Estimating;

/// <summary>The mean power and the 99 % bandwidth of a point's first bursts, measured as a run measures them.</summary>
internal sealed record Launch(Power Power, Frequency? Bandwidth, long Bursts)
{
    private const int MaxBursts = 128, MaxSamples = 1 << 18;

    public static Launch Of(PointPlan point)
    {
        PointPlan plan = PointCost.WithShortFrames(point);
        (Pipeline pipeline, Field field, FieldMeter meter) = (plan.CreatePipeline(), new Field(plan.Grid), new FieldMeter(plan.Grid));
        long wanted = Math.Min(point.Scenario.Bursts, Math.Clamp(MaxSamples / plan.Grid.SamplesPerBurst, 1, MaxBursts));
        (PowerSpectrum spectrum, double watts, long bursts) = (default, 0, 0);
        for (long frame = 0; bursts < wanted; frame++)
        {
            pipeline.Transmit(field, plan.Seed(frame), new WarningLog());
            meter.Measure(field);
            spectrum += meter.Spectrum();
            watts += FieldMeter.Powers(field, plan.BurstsOf(frame), plan.PreambleBursts).Watts;
            bursts += plan.BurstsOf(frame);
        }

        Frequency? bandwidth = spectrum.Bandwidth99 is { } share ? new Frequency(share * plan.Grid.SampleRate.Hertz) : null;
        return new Launch(new Power(watts / bursts), bandwidth, bursts);
    }
}
