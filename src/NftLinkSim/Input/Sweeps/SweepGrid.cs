namespace NftLinkSim.Input;

/// <summary>One value of an axis: how messages name it, and what it changes.</summary>
internal sealed record GridValue(string Label, IReadOnlyList<Assignment> Changes);

internal sealed record GridAxis(Place Place, string Path, IReadOnlyList<GridValue> Values)
{
    public bool IsVariant => Path == SweepAxis.VariantKey;
}

/// <summary>Every combination of a sweep's values, the first axis slowest, each as a document without a sweep.</summary>
internal sealed class SweepGrid(InputNode common, IReadOnlyList<GridAxis> axes)
{
    public const string Key = "sweep";
    public const int MaxPoints = 10_000;

    public IReadOnlyList<GridAxis> Axes => axes;

    public int Count { get; } = axes.Aggregate(1, (count, axis) => count * axis.Values.Count);

    /// <summary>The number of points from one value of an axis to its next.</summary>
    public int Stride(int axis) => axes.Skip(axis + 1).Aggregate(1, (count, faster) => count * faster.Values.Count);

    public int IndexAt(int point, int axis) => point / Stride(axis) % axes[axis].Values.Count;

    /// <summary>The variant applies first, and a block before the keys under it.</summary>
    public InputNode RootOf(int point) => Enumerable.Range(0, axes.Count)
        .OrderBy(axis => axes[axis].IsVariant ? -1 : axes[axis].Path.AsSpan().Count('.'))
        .SelectMany(axis => axes[axis].Values[IndexAt(point, axis)].Changes)
        .Aggregate(common, (root, change) => change.ApplyTo(root));

    public InputProblem Name(InputProblem problem, int point, int others = 0) =>
        problem with { Point = point, Problem = $"At {Describe(point)}{(others > 0 ? $" and {others} more" : "")}: {problem.Problem}" };

    public string Describe(int point) =>
        $"point {point} ({string.Join(", ", axes.Select((axis, i) => $"{axis.Path} = {axis.Values[IndexAt(point, i)].Label}"))})";
}
