using System.Collections;
using System.Text.RegularExpressions;
using NftLinkSim.Abstractions;
using NftLinkSim.Planning;

namespace NftLinkSim.Input;

/// <summary>Writes a valid scenario with every default filled in, so that it reads back to the same bits.</summary>
internal static partial class ScenarioWriter
{
    public static string ToYaml(Scenario scenario, StageCatalog catalog) => string.Join('\n', Block(scenario, catalog)) + '\n';

    private static IEnumerable<string> Block(object block, StageCatalog catalog)
    {
        if (block is StageOptions options && catalog.Find(options) is { } stage)
        {
            yield return $"{StageKind.TypeKey}: {Quote(stage.Name)}";
        }

        foreach (Option option in OptionModel.Of(block.GetType()).Options)
        {
            object? value = option.Get(block);
            if (value is null && option.Default is null && !option.IsRequired)
            {
                continue;
            }

            string? inline = Inline(value, option.Kind);
            yield return $"{option.Key}: {inline}".TrimEnd();
            foreach (string line in inline is null ? Nested(value!, option.Kind, catalog) : [])
            {
                yield return $"  {line}";
            }
        }
    }

    private static IEnumerable<string> Nested(object value, OptionKind kind, StageCatalog catalog) => kind is ListKind list
        ? Items(value).SelectMany(item => Nested(item, list.Item, catalog).Select((line, index) => (index == 0 ? "- " : "  ") + line))
        : Block(value, catalog).DefaultIfEmpty("{}");

    // The value on one line, or null if it holds blocks.
    public static string? Inline(object? value, OptionKind kind) => (value, kind) switch
    {
        (null, _) => "null",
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
