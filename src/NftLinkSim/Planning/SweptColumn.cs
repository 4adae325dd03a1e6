using System.Numerics;
using System.Text.RegularExpressions;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Messages;

namespace NftLinkSim.Planning;

/// <summary>A column of points.parquet that holds an axis of the sweep. A complex axis has two.</summary>
/// <param name="Axis">The axis's index in the sweep.</param>
/// <param name="Path">The swept key.</param>
/// <param name="Name">The column's name.</param>
/// <param name="Unit">The unit of its numbers, if they have one.</param>
/// <param name="Label">A title for a figure's axis, without the unit.</param>
/// <param name="Cells">For each value of the axis: a long, a double, a bool or a string, the same for all; or null.</param>
internal sealed partial record SweptColumn(int Axis, string Path, string Name, string? Unit, string Label, IReadOnlyList<object?> Cells)
{
    // MATLAB's namelengthmax, and PostgreSQL's limit too.
    private const int LongestName = 63;

    /// <summary>The columns of a resolved sweep, whose names differ from those of the other columns.</summary>
    public static IReadOnlyList<SweptColumn> Of(IReadOnlyList<SweepAxis> sweep, StageCatalog catalog, IEnumerable<string> reserved)
    {
        // SIGNAL is a reserved word of standard SQL.
        HashSet<string> taken = ["signal", .. reserved];
        List<SweptColumn> columns = [];
        foreach (SweptColumn column in sweep.SelectMany((axis, index) => Of(axis, index, LabelOf(axis.Path, sweep), catalog)))
        {
            string plain = NotInName().Replace(column.Name.ToLowerInvariant(), "_").Trim('_'), name = plain;
            for (int attempt = 1; name.Length > LongestName || !taken.Add(name); attempt++)
            {
                string prefix = attempt == 1 ? "swept_" : $"swept{attempt}_";
                name = prefix + plain[Math.Max(0, prefix.Length + plain.Length - LongestName)..].TrimStart('_');
            }

            columns.Add(column with { Name = name });
        }

        return columns;
    }

    /// <summary>An axis's values as people read them. Stages go by their types where those tell them apart.</summary>
    public static string?[] Texts(SweepAxis axis, StageCatalog catalog)
    {
        string?[] types = [.. axis.Values.Select(value => value is StageOptions stage ? catalog.Find(stage)?.Name : null)];
        return !types.Contains(null) && types.Distinct().Count() == types.Length ? types :
        [
            .. axis.Values.Select(value => value switch
            {
                null or string => (string?)value,
                SweepVariant variant => variant.Name,
                _ => ScenarioWriter.Flow(value, catalog, withDefaults: false),
            }),
        ];
    }

    private static SweptColumn[] Of(SweepAxis axis, int index, string label, StageCatalog catalog)
    {
        SweptColumn Column(Func<object, object?> cell, string suffix = "") => new(
            index, axis.Path, $"{axis.Path}_{suffix}", null, label, [.. axis.Values.Select(value => value is null ? null : cell(value))]);

        object? sample = axis.Values.FirstOrDefault(value => value is not null);
        switch (sample is null ? null : ScalarKind.For(sample.GetType()))
        {
            case IntegerKind:
                return [Column(value => value is int small ? (long)small : value)];
            case RealKind or SwitchKind:
                return [Column(value => value)];
            case ComplexKind:
                return
                [
                    Column(value => ((Complex)value).Real, "re") with { Label = $"{label}, real part" },
                    Column(value => ((Complex)value).Imaginary, "im") with { Label = $"{label}, imaginary part" },
                ];
            case QuantityKind kind:
                // The unit follows from the key and never from the values, so that a column has the same name in every run.
                string unit = sample is Length && axis.Path.Contains("wavelength", StringComparison.Ordinal) ? "nm" : kind.Units[0];
                string suffix = unit.Replace("/", "_per_", StringComparison.Ordinal).Replace("^", "", StringComparison.Ordinal);
                return [Column(value => QuantityText.In(unit, kind.Measure(value)!.Value), suffix.Replace('µ', 'u')) with { Unit = unit }];
            default:
                return [new(index, axis.Path, axis.Path, null, label, Texts(axis, catalog))];
        }
    }

    // The path from its last key on, or all of it where that would not tell two axes apart.
    private static string LabelOf(string path, IReadOnlyList<SweepAxis> sweep)
    {
        static string Words(string path)
        {
            string[] keys = path.Split('.');
            return string.Join(' ', keys[Array.FindLastIndex(keys, key => !KeyPath.IsIndex(key, out _))..]).Replace('_', ' ');
        }

        string words = Words(path);
        return sweep.Count(axis => Words(axis.Path) == words) > 1 ? path
            : words is "snr" or "osnr" ? words.ToUpperInvariant()
            : words == "eb n0" ? "Eb/N₀"
            : char.ToUpperInvariant(words[0]) + words[1..];
    }

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotInName();
}
