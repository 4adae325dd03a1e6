using NftLinkSim.Catalog;
using NftLinkSim.Input;

namespace NftLinkSim.Planning;

/// <summary>A scenario's sweep, with every point checked.</summary>
internal sealed class SweepPlan
{
    private readonly SortedDictionary<int, IReadOnlyList<InputProblem>> _refused = [];

    /// <summary>The points come from the scenario's own text, so the scenario.yaml of a run cannot mean other ones.</summary>
    /// <exception cref="InputException">The sweep or some of its points have mistakes.</exception>
    public SweepPlan(Scenario scenario, StageCatalog catalog, IEnumerable<string> reservedColumns)
    {
        try
        {
            var document = InputDocument.Parse(ScenarioWriter.ToYaml(scenario, catalog), "");
            (Scenario, Grid) = (document.Bind<Scenario>(catalog), document.Sweep!);
            Columns = SweptColumn.Of(Scenario.Sweep, catalog, reservedColumns);
            var binder = new SweepBinder(Grid, catalog);
            Points = [.. binder.Map((point, own) => Plan(point, own, catalog)).OfType<PointPlan>()];
            if (Points.Count == 0)
            {
                // With nothing left to run, the refusals are mistakes like any others.
                binder.Map<bool>((point, _) => throw new InputException(_refused[point]));
            }
        }
        catch (InputException error)
        {
            // The lines of that text mean nothing to the user.
            throw new InputException([.. error.Problems.Select(problem => problem with { Source = null, Line = null })]);
        }
    }

    /// <summary>The scenario as <see cref="SweepBinder.Resolve()"/> gives it.</summary>
    public Scenario Scenario { get; }

    public SweepGrid Grid { get; }

    public IReadOnlyList<SweptColumn> Columns { get; }

    /// <summary>The points that can run, in their order.</summary>
    public IReadOnlyList<PointPlan> Points { get; }

    /// <summary>The other points, each with the reasons why its stages refuse it.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<InputProblem>> Refused => _refused;

    public IReadOnlyDictionary<string, object?> CellsAt(int point) => new OrderedDictionary<string, object?>(
        Columns.Select(column => KeyValuePair.Create(column.Name, column.Cells[Grid.IndexAt(point, column.Axis)])));

    public SimulationException Name(SimulationException error, int point) =>
        new($"At {Grid.Describe(point)}: {error.Message}", error.InnerException);

    private PointPlan? Plan(int point, Scenario scenario, StageCatalog catalog)
    {
        try
        {
            return new PointPlan(point, scenario, catalog, this);
        }
        catch (RefusedPointException refusal)
        {
            _refused[point] = refusal.Problems;
            return null;
        }
        catch (SimulationException error)
        {
            throw Name(error, point);
        }
    }
}
