using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>What every kind of fibre does: it chooses its steps or checks the given ones, and runs them.</summary>
internal abstract class SpanStage(SpanOptions options, SignalGrid grid, SpanProfile profile) : IChannelStage
{
    // From this many spans on, one of them with twice the steps adds at most a quarter to frame 0.
    private const int ManySpans = 8;

    private SplitStep? _solver;

    public IReadOnlyList<ChannelSection> Sections { get; } = profile.Describe();

    public bool NeedsCalibration => options.GivenSteps is null;

    public void Apply(Field field, FrameContext context)
    {
        _solver ??= Solver(options.GivenSteps ?? throw new InvalidOperationException("The steps have not been chosen."));
        if (context.Frame == 0 && options.GivenSteps is { } steps && options.Gamma.PerWattMeter > 0 && SpansLed(context.Link) is > 0 and int spans)
        {
            RunAndCheck(_solver, field, context, steps, spans);
        }
        else
        {
            _solver.Run(field, context.Random);
        }
    }

    public void Calibrate(Field pilot, FrameContext context)
    {
        if (NeedsCalibration)
        {
            // Each fibre may spend its share of the link's length. The search starts at 0.1 rad of mean Kerr phase a step.
            double share = profile.Length < context.Link.Length.Meters ? profile.Length / context.Link.Length.Meters : 1;
            double phase = profile.Over(0, profile.Length).Kerr * pilot.MeanPower().Watts;
            double tolerance = Math.Max(options.Tolerance * share, 1e-14);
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

    /// <summary>The number of spans that this one's block of the scenario makes, if this is the first of them; otherwise 0.</summary>
    private int SpansLed(Link link)
    {
        bool SameBlock(ChannelSection section) => section.DispersionKey == Sections[0].DispersionKey;
        return ReferenceEquals(link.Sections.FirstOrDefault(SameBlock), Sections[0]) ? link.Sections.Count(SameBlock) / Sections.Count : 0;
    }

    private void RunAndCheck(SplitStep solver, Field field, FrameContext context, int steps, int spans)
    {
        int otherSteps = spans >= ManySpans || steps < 4 ? 2 * steps : steps / 2;
        Field other = StepControl.After(field, Solver(otherSteps)), quiet = solver.IsNoisy ? StepControl.After(field, solver) : field;
        solver.Run(field, context.Random);
        double error = spans * StepControl.Error(quiet, steps, other, otherSteps);
        if (error > options.Tolerance)
        {
            string where = spans == 1 ? "in this fibre" : $"if it adds up over these {spans} spans";
            double needed = StepControl.Needed(steps, error, options.Tolerance);
            context.Warn("too-few-steps", $"With steps: {steps} the field's error is about {Text.Of(error, 2)} {where}, more than the "
                + $"tolerance of {Text.Of(options.Tolerance)}. Try steps: {Text.Of(needed, 7)}, or give neither steps nor step to have them chosen.");
        }
    }

    private SplitStep Solver(int steps) => new(grid, StepSchedule.Symmetric(profile, steps));
}
