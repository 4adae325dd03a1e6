using System.Text.RegularExpressions;
using NftLinkSim.Input;

namespace NftLinkSim.Waveforms;

/// <summary>Which columns hold the samples. With no imaginary column, the real one holds complex numbers.</summary>
internal sealed partial record SampleColumns(int Axis, int Real, int? Imaginary)
{
    private static readonly string[] s_fieldNames = ["q", "u", "a", "b", "r", "field", "signal", "value", "reflection"];

    /// <summary>Whether the one column of values is not named as a field is, and so must show by its values that it is complex.</summary>
    public bool NeedsProof { get; init; }

    /// <summary>How many of the axis, re and im are among some names.</summary>
    public static int Recognize(IEnumerable<string> names, string axis) =>
        names.Select(name => Canonical(name, axis)).Intersect([axis, "re", "im"]).Count();

    public static SampleColumns Find(IReadOnlyList<string> names, string axis, Place place)
    {
        string[] canonical = [.. names.Select(name => Canonical(name, axis))];
        int IndexOf(string column) => canonical.Count(name => name == column) switch
        {
            0 => throw Missing(column, names, axis, place),
            1 => Array.IndexOf(canonical, column),
            _ => throw place.Error(column, "Two columns have this name.", "Keep one of them."),
        };

        int position = IndexOf(axis);
        int[] others = [.. Enumerable.Range(0, names.Count).Where(i => i != position && !IndexName().IsMatch(canonical[i]))];
        return others is [int only] && canonical[only] is not ("re" or "im")
            ? new SampleColumns(position, only, null) { NeedsProof = !s_fieldNames.Contains(canonical[only]) }
            : new SampleColumns(position, IndexOf("re"), IndexOf("im"));
    }

    public static InputException Missing(string column, IEnumerable<string> names, string axis, Place place) => place.Error(
        column,
        $"There is no such column among {string.Join(", ", names.Take(12).Select(Spelling.Quote))}.",
        $"Name the columns {axis}, re and im, with no unit: values are not converted. For a real signal, add a column im of zeros.");

    private static string Canonical(string name, string axis) => BaseUnit().Replace(name.Trim().ToLowerInvariant(), "") switch
    {
        "time" when axis == "t" => "t",
        "ξ" => "xi",
        "real" => "re",
        "imag" or "imaginary" => "im",
        var other => other,
    };

    // Only a unit that changes no number may follow a name.
    [GeneratedRegex(@"(\s*[(\[](s|√w|sqrt\(w\)|normali[sz]ed)[)\]]|_s|_sqrt_w)$")]
    private static partial Regex BaseUnit();

    [GeneratedRegex(@"^(|index|unnamed: \d+|__index_level_\d+__)$")]
    private static partial Regex IndexName();
}
