using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("fiber", "Fibre with loss, dispersion and the Kerr effect, by the split-step method.")]
internal sealed class Fiber : IChannelStage
{
    private readonly FiberOptions _options;
    private readonly SignalGrid _grid;
    private readonly ChannelSection _section;
    private SplitStep? _solver;

    public Fiber(FiberOptions options, SignalGrid grid, StagePlace place)
    {
        (_options, _grid) = (options, grid);

        // β₂ = −D·λ²/(2πc)
        double fromDispersion = -Math.Pow(grid.Wavelength.Meters, 2) / (Math.Tau * PhysicalConstants.SpeedOfLight);
        _section = new ChannelSection
        {
            Length = options.Length,
            Beta2 = options.Beta2 ?? new GroupVelocityDispersion(fromDispersion * options.Dispersion.GetValueOrDefault().SecondsPerMeterSquared),
            Beta3 = options.Beta3,
            Gamma = options.Gamma,
            Loss = options.Loss,
            DispersionKey = $"/{place.Path}.{(options.Beta2 is null ? "dispersion" : "beta2")}",
        };
    }

    public IReadOnlyList<ChannelSection> Sections => [_section];

    public bool NeedsCalibration => GivenSteps is null;

    // The margin keeps 50 km in steps of 0.1 km from rounding up to 501 steps.
    private int? GivenSteps =>
        _options.Step is { } step ? Math.Max(1, (int)Math.Ceiling(_options.Length.Meters / step.Meters - 1e-9)) : _options.Steps;

    public void Apply(Field field, FrameContext context) =>
        (_solver ??= Solver(GivenSteps ?? throw new InvalidOperationException("The steps have not been chosen."))).Run(field);

    public void Calibrate(Field pilot, FrameContext context)
    {
        if (NeedsCalibration)
        {
            // Each fibre may spend its share of the link's length. The search starts at 0.1 rad of mean Kerr phase a step.
            double share = _section.Length.Meters < context.Link.Length.Meters ? _section.Length.Meters / context.Link.Length.Meters : 1;
            double phase = _section.Gamma.PerWattMeter * _section.EffectiveLength.Meters * pilot.MeanPower().Watts;
            double tolerance = Math.Max(_options.Tolerance * share, 1e-14);
            (int steps, double error) = StepControl.Choose(pilot, Solver, (int)Math.Clamp(10 * phase, 4, 10_000), tolerance);
            if (error > tolerance)
            {
                context.Warn("too-few-steps", $"{steps} steps leave a field error of {Text.Of(error, 2)} in one fibre, more than its share of "
                    + "the tolerance. Raise tolerance, or split the fibre with repeat.");
            }

            _solver = Solver(steps);
        }

        Apply(pilot, context);
    }

    private SplitStep Solver(int steps) => new(_grid, _section, steps);
}
