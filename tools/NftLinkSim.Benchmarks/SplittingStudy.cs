using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Planning;
using NftLinkSim.Running;
using NftLinkSim.Stages;

namespace NftLinkSim.Benchmarks;

/// <summary>The time in which each splitting takes a frame through a whole shipped link, to a given field error.</summary>
internal static class SplittingStudy
{
    public static void Run()
    {
        Table.Head(["Link", "Error", .. Splitting.All.Select(way => $"Order {way.Order}, {(way.Graded ? "graded" : "equal")}")]);
        (string, bool)[] links =
            [("eigenvalue-keying", true), ("b-modulation", true), ("seven-eigenvalues", true), ("b-modulation", false)];
        foreach ((string name, bool noise) in links)
        {
            InputDocument document = InputDocument.Load(ToolProcess.ScenarioPath(name)).With($"channel.0.stages.1.noise={noise}");
            PointPlan plan = ScenarioFile.Open(document, StageCatalog.BuiltIn).Points[0];
            Pipeline pipeline = plan.CreatePipeline();
            Complex[] exact = Send(plan, pipeline, new(4, Graded: false), 600).Field;
            double[] goals = [1e-2, 1e-3, 1e-4, 1e-6];
            string[][] cells = [.. Splitting.All.Select(way => Fastest(goals, way.Stages, steps =>
                Send(plan, pipeline, way, steps) is var (field, seconds) ? (Distance.Relative(field, exact), seconds) : default))];
            for (int row = 0; row < goals.Length; row++)
            {
                Table.Row(
                    [row > 0 ? "" : noise ? name : $"{name}, no noise", Table.Error(goals[row]), .. cells.Select(column => column[row])]);
            }
        }
    }

    /// <summary>
    /// For each falling goal, the time and the pairs of FFTs a span of the first count that meets it. Counts rise by a tenth.
    /// </summary>
    private static string[] Fastest(double[] goals, int stages, Func<int, (double Error, double Seconds)> send)
    {
        List<string> cells = [];
        for (int steps = 1; cells.Count < goals.Length; steps += 1 + steps / 10)
        {
            for (double error = send(steps).Error; cells.Count < goals.Length && error <= goals[cells.Count];)
            {
                cells.Add($"{Table.Time(Enumerable.Range(0, 3).Min(_ => send(steps).Seconds))} ({stages * steps})");
            }
        }

        return [.. cells];
    }

    /// <summary>Sends frame 0 with the fibres' own steps replaced, and times the fibres alone.</summary>
    private static (Complex[] Field, double Seconds) Send(PointPlan plan, Pipeline pipeline, Splitting way, int steps)
    {
        var field = new Field(plan.Grid);
        pipeline.Transmit(field, plan.Seed(0), new WarningLog());
        (double seconds, SplitStep? solver) = (0, null);
        foreach ((int place, Channel.Step step) in pipeline.Channel.Steps.Index())
        {
            if (step.Stage is Fiber { Sections: [var section] })
            {
                solver ??= new SplitStep(plan.Grid, way.Schedule(new UniformProfile(section), steps));
                seconds += Timing.Once(() => solver.Run(field));
            }
            else
            {
                step.Stage.Apply(field, plan.Seed(0).Context(place, plan.Link));
            }
        }

        return ([.. Enumerable.Range(0, field.Length).Select(n => field[n])], seconds);
    }
}
