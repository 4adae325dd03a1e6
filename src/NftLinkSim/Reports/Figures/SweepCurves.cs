using NftLinkSim.Results;
using OxyPlot.Axes;

namespace NftLinkSim.Reports;

/// <summary>Points arranged along one horizontal axis, with a curve for each run and each value of the other swept keys.</summary>
internal sealed class SweepCurves
{
    private const int MaxCurves = 12, MaxPoints = 200, MaxCategories = 24, MaxAxes = 4;

    private readonly string _title;
    private readonly string[]? _categories;
    private readonly bool _isWhole;

    private SweepCurves(IReadOnlyList<ShownRun> runs)
    {
        (_title, _categories) = ("Run", [.. runs.Select(run => run.Label!)]);
        Curves = [("", [.. runs.Select((run, index) => new Spot(index, run, run.Point))])];
    }

    private SweepCurves(IReadOnlyList<(ShownRun Run, StoredAxis Axis)> runs, IReadOnlyList<ShownRun> unswept)
    {
        // The power of one channel says little where the links have different numbers of them.
        bool isTotal = runs.All(own => IsLaunchPower(own.Axis))
            && runs.SelectMany(own => own.Run.Points).Select(Rates.Channels).Distinct().Count() > 1;
        Func<PointResult, object?> Value(ShownRun run, StoredAxis axis) =>
            isTotal ? point => (point.TotalLaunchPower ?? point.LaunchPower).Dbm
            : IsDistance(run, axis) ? point => point.Distance.Kilometers
            : point => point.Swept[axis.Name];

        (_title, Levels) = (isTotal ? "Total launch power (dBm)" : TitleOf(runs[0].Run, runs[0].Axis), Subset.Evenly(unswept, MaxCurves));
        object?[] values = [.. runs.SelectMany(own => own.Run.Points.Select(Value(own.Run, own.Axis))).Distinct()];
        if (values.Length == 0 || !values.All(IsNumber))
        {
            _categories = [.. Subset.Evenly(values, MaxCategories).Select(ShownRun.Cell)];
            Note += values.Length > MaxCategories ? $"Subsample: {MaxCategories} of {Words.Count(values.Length)} values. " : "";
        }

        _isWhole = values.All(value => value is long);
        HasOrder = _categories is null && runs[0].Axis.Path != "seed";
        List<(string Label, Spot[] Points)> curves = [];
        foreach ((ShownRun run, StoredAxis axis) in runs)
        {
            StoredAxis[] others = [.. run.Results.Axes.Where(other => other != axis)];
            Func<PointResult, object?> value = Value(run, axis);
            foreach (IGrouping<string, PointResult> curve in run.Points.GroupBy(point =>
                string.Join('\0', others.Select(other => ShownRun.Cell(point.Swept[other.Name])))))
            {
                string label =
                    string.Join(": ", new[] { run.Label, ShownRun.Values(curve.First(), others) }.Where(part => part?.Length > 0));
                IEnumerable<Spot> spots = curve.Select(point => new Spot(Place(value(point)), run, point));
                curves.Add((label, [.. spots.Where(spot => !double.IsNaN(spot.X)).OrderBy(spot => spot.X)]));
            }
        }

        Curves = [.. Subset.Evenly(curves, MaxCurves).Select(curve => (curve.Label, Subset.Evenly(curve.Points, MaxPoints)))];
        Note += curves.Count > MaxCurves ? $"Subsample: {MaxCurves} of {Words.Count(curves.Count)} curves. " : "";
        Note += curves.Any(curve => curve.Points.Length > MaxPoints) ? $"Subsample: {MaxPoints} points of each curve. " : "";
        Note += unswept.Count > MaxCurves ? $"Subsample: {MaxCurves} of {unswept.Count} runs without a sweep. " : "";
    }

    public IReadOnlyList<(string Label, IReadOnlyList<Spot> Points)> Curves { get; }

    /// <summary>Runs without a sweep, which are lines across the figure.</summary>
    public IReadOnlyList<ShownRun> Levels { get; } = [];

    public bool IsCategorical => _categories is not null;

    /// <summary>The names along the axis; none if it has numbers.</summary>
    public IReadOnlyList<string> Categories => _categories ?? [];

    /// <summary>Whether neighbours on the axis are neighbours in the link too, so that a curve can have an optimum.</summary>
    public bool HasOrder { get; }

    /// <summary>What was left out.</summary>
    public string Note { get; } = "";

    /// <summary>One arrangement for each quantity that the runs sweep; none for a single point.</summary>
    public static IEnumerable<SweepCurves> Of(IReadOnlyList<ShownRun> runs)
    {
        ShownRun[] swept = [.. runs.Where(run => run.IsSwept)];
        if (swept.Length == 0)
        {
            return runs.Count > 1 ? runs.Chunk(MaxCategories).Take(MaxAxes).Select(some => new SweepCurves(some)) : [];
        }

        // The axis that varies, is not the seed, and that most runs share; then numbers before text; then the most values; then the last.
        Dictionary<string, int> shared = new(swept.SelectMany(run => run.Results.Axes.Select(axis => TitleOf(run, axis))).CountBy(x => x));
        StoredAxis Horizontal(ShownRun run) => run.Results.Axes.Reverse().MaxBy(axis =>
        {
            object?[] values = [.. run.Points.Select(point => point.Swept[axis.Name]).Distinct()];
            return (values.Length > 1, axis.Path != "seed", shared[TitleOf(run, axis)], values.All(IsNumber), values.Length);
        })!;

        return swept.Select(run => (Run: run, Axis: Horizontal(run))).GroupBy(own => TitleOf(own.Run, own.Axis)).Take(MaxAxes)
            .Select(group => new SweepCurves([.. group], [.. runs.Except(swept)]));
    }

    public Axis CreateAxis()
    {
        if (_categories is not null)
        {
            return Axes.Categories(_title, _categories, Sheet.Column - Sheet.Left - Sheet.Right);
        }

        // Values that span a decade or more, and lie more evenly on a logarithmic axis, get one.
        double[] xs = [.. Curves.SelectMany(curve => curve.Points.Select(point => point.X)).Distinct().Order()];
        (double first, double last, double median) = (xs[0], xs[^1], (xs[xs.Length / 2] + xs[(xs.Length - 1) / 2]) / 2);
        if (first > 0 && last >= 30 * first && median < (Math.Sqrt(first * last) + (first + last) / 2) / 2)
        {
            double margin = Math.Pow(last / first, 0.06);
            return Axes.Log(_title, 10, first / margin, last * margin);
        }

        Extent extent = new Extent(first, last).Padded(least: _isWhole ? 2 : 0);
        return _isWhole ? Axes.Whole(_title, extent) : Axes.Linear(_title, extent);
    }

    private static bool IsNumber(object? value) => value is long || (value is double number && double.IsFinite(number));

    // A number of spans is read as a distance.
    private static bool IsDistance(ShownRun run, StoredAxis axis) => axis.Path.EndsWith(".count", StringComparison.Ordinal) &&
        run.Link.Options.Any(option => option.Path.StartsWith($"{axis.Path[..^"count".Length]}stages.", StringComparison.Ordinal)
            && option.Path.EndsWith(".length", StringComparison.Ordinal));

    private static string TitleOf(ShownRun run, StoredAxis axis) => IsDistance(run, axis) ? "Distance (km)" : ShownRun.Title(axis);

    private static bool IsLaunchPower(StoredAxis axis) =>
        axis.Path.StartsWith("modulator.", StringComparison.Ordinal) && axis.Path.EndsWith(".power", StringComparison.Ordinal);

    private double Place(object? value) => _categories is null ? value as double? ?? (long)value!
        : Array.IndexOf(_categories, ShownRun.Cell(value)) is >= 0 and var index ? index : double.NaN;

    /// <summary>A point at its place on the horizontal axis.</summary>
    internal sealed record Spot(double X, ShownRun Run, PointResult Point);
}
