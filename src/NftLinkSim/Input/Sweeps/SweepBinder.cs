using System.Collections;
using System.Text.RegularExpressions;
using NftLinkSim.Planning;

namespace NftLinkSim.Input;

/// <summary>Turns the points of a sweep into scenarios.</summary>
internal sealed partial class SweepBinder(SweepGrid grid, StageCatalog catalog)
{
    /// <summary>
    /// The one form of all the ways to write this sweep: its first point, and typed values with their defaults filled in. Every variant
    /// gives in full each top-level key that any of them touches, so that none inherits from the first.
    /// </summary>
    public Scenario Resolve()
    {
        try
        {
            return Bind(0) with { Sweep = [.. grid.Axes.Select(Resolve)] };
        }
        catch (InputException)
        {
            // Only all the points tell whether a mistake belongs to some of them or to the scenario.
            Map((_, _) => true);
            throw;
        }
    }

    /// <summary>Makes something of each point's scenario.</summary>
    /// <exception cref="InputException">The mistakes of all points; those that differ only in their figures count as one.</exception>
    public T[] Map<T>(Func<int, Scenario, T> make)
    {
        var made = new T[grid.Count];
        OrderedDictionary<(string Key, string Words), (InputProblem First, int Last, int Points, bool Varies)> found = [];
        for (int point = 0; point < made.Length; point++)
        {
            try
            {
                made[point] = make(point, Bind(point));
            }
            catch (InputException error)
            {
                foreach (InputProblem problem in error.Problems)
                {
                    (string, string) kind = (problem.Key, Figures().Replace(problem.Problem, ""));
                    found[kind] = found.TryGetValue(kind, out var known)
                        ? (known.First, point, known.Points + (known.Last == point ? 0 : 1), known.Varies || known.First.Problem != problem.Problem)
                        : (problem with { Point = point }, point, 1, false);
                }
            }
        }

        return found.Count == 0 ? made : throw new InputException(
            [.. found.Values.Select(kind => kind.Points == grid.Count && !kind.Varies ? kind.First : Name(kind.First, kind.Points - 1))]);
    }

    private InputProblem Name(InputProblem problem, int more) => problem with
    {
        Problem = $"At {grid.Describe(problem.Point!.Value)}{(more > 0 ? $" and {more} more" : "")}: {problem.Problem}",
    };

    private Scenario Bind(int point)
    {
        (object bound, List<InputProblem> problems) = OptionBinder.Read(
            (MapNode)grid.RootOf(point), typeof(Scenario), catalog, (_, option) => option.IsRequired);
        return problems.Count == 0 ? (Scenario)bound : throw new InputException(problems);
    }

    private SweepAxis Resolve(GridAxis axis, int index)
    {
        IEnumerable<Scenario> points = axis.Values.Select((_, value) => Bind(value * grid.Stride(index)));
        if (!axis.IsVariant)
        {
            return SweepAxis.Over<object?>(axis.Path, [.. points.Select(point => ValueAt(point, axis.Path))]);
        }

        HashSet<string> touched = [.. axis.Values.SelectMany(value => value.Changes).Select(change => change.Keys[0])];
        string[] keys = [.. OptionModel.Of(typeof(Scenario)).Keys.Where(touched.Contains)];
        return SweepAxis.Variants(
            [.. axis.Values.Zip(points, (value, point) => new SweepVariant(value.Label, [.. keys.Select(key => (key, ValueAt(point, key)))]))]);
    }

    private static object? ValueAt(Scenario scenario, string path) => path.Split('.').Aggregate((object?)scenario, (value, key) => value switch
    {
        IList list when KeyPath.IsIndex(key, out int index) => list[index],
        not (null or ValueType) when OptionModel.Of(value.GetType()).Options.FirstOrDefault(option => option.Key == key) is { } option =>
            option.Get(value),
        _ => throw new InputException(new InputProblem(path, "This is a part of a single value.", "Sweep the whole value.")),
    });

    [GeneratedRegex(@"[-+]?[0-9][0-9.]*([eE][-+]?[0-9]+)?")]
    private static partial Regex Figures();
}
