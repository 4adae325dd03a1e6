using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Input;

/// <summary>Writes a valid scenario with every default filled in, so that it reads back to the same bits.</summary>
internal static partial class ScenarioWriter
{
    public static string ToYaml(Scenario scenario, StageCatalog catalog) => string.Join('\n', Block(scenario, catalog)) + '\n';

    /// <summary>Any option's value on one line, by its own type.</summary>
    public static string Flow(object? value, StageCatalog catalog, bool withDefaults = true)
    {
        string Write(object? part) => Flow(part, catalog, withDefaults);
        switch (value)
        {
            case null:
                return "null";
            case string text:
                return Quote(text);
            case IEnumerable items:
                return $"[{string.Join(", ", Items(items).Select(Write))}]";
            case ValueType:
                return ScalarKind.For(value.GetType())?.Format(value) ?? Quote(Convert.ToString(value, CultureInfo.InvariantCulture)!);
            case SweepVariant variant:
                return $"{{{string.Join(", ", variant.Changes.Select(change => $"{Quote(change.Path)}: {Write(change.Value)}"))}}}";
            default:
                IEnumerable<string> keys = OptionModel.Of(value.GetType()).Options
                    .Select(option => (option.Key, Text: Write(option.Get(value)), Default: Write(option.Default)))
                    .Where(key => key.Text != key.Default || (withDefaults && key.Text != "null")).Select(key => $"{key.Key}: {key.Text}");
                return $"{{{string.Join(", ", Type(value, catalog).Concat(keys))}}}";
        }
    }

    private static IEnumerable<string> Type(object block, StageCatalog catalog) =>
        block is StageOptions options && catalog.Find(options) is { } stage ? [$"{StageKind.TypeKey}: {Quote(stage.Name)}"] : [];

    private static IEnumerable<string> Axis(SweepAxis axis, StageCatalog catalog) =>
        axis.Values.All(value => value is null or string or ValueType)
            ? [$"{Quote(axis.Path)}: {Flow(axis.Values, catalog)}"]
            : axis.Values.Select(value => $"  {(value is SweepVariant variant ? $"{Quote(variant.Name)}:" : "-")} {Flow(value, catalog)}")
                .Prepend($"{Quote(axis.Path)}:");

    private static IEnumerable<string> Block(object block, StageCatalog catalog)
    {
        foreach (string line in Type(block, catalog))
        {
            yield return line;
        }

        foreach (Option option in OptionModel.Of(block.GetType()).Options)
        {
            object? value = option.Get(block);
            if (value is null ? option.Default is null && !option.IsRequired : value is IReadOnlyList<SweepAxis> { Count: 0 })
            {
                continue;
            }

            string? inline = Inline(value, option.Kind);
            yield return $"{option.Key}: {inline}".TrimEnd();
            foreach (string line in inline is null ? Nested(value, option.Kind, catalog) : [])
            {
                yield return $"  {line}";
            }
        }
    }

    private static IEnumerable<string> Nested(object? value, OptionKind kind, StageCatalog catalog) => (value, kind) switch
    {
        (null, _) => ["null"],
        (IEnumerable<SweepAxis> sweep, _) => sweep.SelectMany(axis => Axis(axis, catalog)),
        (_, ListKind list) =>
            Items(value).SelectMany(item => Nested(item, list.Item, catalog).Select((line, index) => (index == 0 ? "- " : "  ") + line)),
        _ => Block(value, catalog).DefaultIfEmpty("{}"),
    };

    // The value on one line, or null if it holds blocks.
    public static string? Inline(object? value, OptionKind kind) => (value, kind) switch
    {
        (null, _) => "null",
        (string text, ConstellationKind) when ConstellationKind.IsList(text) => text,
        (string text, _) => Quote(text),
        (_, ScalarKind scalar) => scalar.Format(value),
        (_, ListKind list) when Items(value).Select(item => Inline(item, list.Item)).ToArray() is var items && !items.Contains(null) =>
            $"[{string.Join(", ", items)}]",
        _ => null,
    };

    private static IEnumerable<object> Items(object list) => ((IEnumerable)list).Cast<object>();

    private static string Quote(string text) => PlainWord().IsMatch(text)
        ? text
        : $"\"{NeedsEscape().Replace(text, match => match.Value is "\"" or "\\" ? $"\\{match.Value}" : $"\\u{(int)match.Value[0]:X4}")}\"";

    [GeneratedRegex(@"^(?!(?i:null|true|false|yes|no|on|off)\z)[A-Za-z][A-Za-z0-9_./-]*\z")]
    private static partial Regex PlainWord();

    [GeneratedRegex(@"[""\\\p{Cc}\u00A0\u2028\u2029\uFEFF\uFFFE\uFFFF]")]
    private static partial Regex NeedsEscape();
}
