using System.Text.RegularExpressions;
using NftLinkSim.Input;

namespace NftLinkSim.Waveforms;

/// <summary>What a column's numbers are counted in.</summary>
internal enum ColumnUnit
{
    Unstated,
    Normalized,
    Seconds,
    RootWatts,
    Volts,
}

/// <summary>A column's name, taken apart: <c>Time [ns]</c> is <c>time</c>, in seconds when divided by 10⁹.</summary>
/// <param name="Stem">The name in lower case. It keeps a unit that is not known, so that such a column is never taken for samples.</param>
/// <param name="Unit">The unit without its prefix.</param>
/// <param name="Divisor">How many of the column's units make one <paramref name="Unit"/>.</param>
internal sealed partial record ColumnName(string Stem, ColumnUnit Unit = ColumnUnit.Unstated, double Divisor = 1)
{
    private static readonly (string Word, string Symbol)[] s_words =
    [
        ("femto", "f"), ("pico", "p"), ("nano", "n"), ("micro", "u"), ("milli", "m"), ("seconds", "s"), ("second", "s"),
        ("volts", "v"), ("volt", "v"),
    ];

    public static ColumnName Parse(string name)
    {
        name = name.Trim().ToLowerInvariant();
        foreach (Match gap in GapBeforeUnit().Matches(name))
        {
            if (gap.Index > 0 && OfUnit(name[(gap.Index + gap.Length)..]) is { } unit)
            {
                return unit with { Stem = name[..gap.Index] };
            }
        }

        return new ColumnName(name);
    }

    /// <summary>A unit that stands alone, as in a row of units; null if it is none that samples can have.</summary>
    public static ColumnName? OfUnit(string text)
    {
        text = s_words.Aggregate(
            Unbracketed(text).ToLowerInvariant(), (unit, word) => unit.Replace(word.Word, word.Symbol, StringComparison.Ordinal));
        return text switch
        {
            "normalised" or "normalized" => new("", ColumnUnit.Normalized),
            "a.u." or "a.u" or "au" or "arb." or "-" => new(""),
            "v" or "mv" => new("", ColumnUnit.Volts, text == "v" ? 1 : 1e3),
            _ when RootOfPower().Match(text) is { Success: true } root =>
                new("", ColumnUnit.RootWatts, Math.Sqrt(Math.Pow(10, -UnitParser.Parse($"{root.Groups["prefix"].Value}W")!.Value.Decade))),
            _ when UnitParser.Parse(text) is { } unit && unit.Dimension == new Dimension(Seconds: 1) && unit.Decade <= 0 =>
                new("", ColumnUnit.Seconds, Math.Pow(10, -unit.Decade)),
            _ => null,
        };
    }

    public static string Unbracketed(string text) => text is ['(' or '[', .. var inner, ')' or ']'] ? inner.Trim() : text;

    [GeneratedRegex(@"\s*/\s*|[\s_]in[\s_]|[\s_]+|(?=[(\[])")]
    private static partial Regex GapBeforeUnit();

    [GeneratedRegex(@"^((√|sqrt_?)\(?(?<prefix>[muµ]?)w\)?|(?<prefix>[muµ]?)w\^\(?(1/2|0\.5)\)?)$")]
    private static partial Regex RootOfPower();
}
