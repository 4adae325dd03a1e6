using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;

namespace NftLinkSim.Input;

/// <summary>Writes the JSON Schema of a scenario, in draft 7, which every editor reads. Units are left to the binder.</summary>
internal sealed class ScenarioSchema
{
    private const string MergeKey = "<<";

    // What YAML takes for text and the binder for a number, such as 1_000.
    private const string NumberPattern = @"^\s*[-+−–‑]?[0-9._]+([eE][-+−–‑]?[0-9]+)?\s*$";
    private const string QuantityPattern = @"^\s*[-+−–‑]?[0-9.]+.*[^0-9.\s]";

    private readonly StageCatalog _catalog;
    private readonly JsonObject _definitions = [];
    private readonly Dictionary<Type, string> _blocks = [];

    private ScenarioSchema(StageCatalog catalog) => _catalog = catalog;

    public static string ToJson(StageCatalog catalog) => new ScenarioSchema(catalog).Root().ToJsonString(
        new JsonSerializerOptions { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    private JsonObject Root()
    {
        JsonObject root = Block(OptionModel.Of(typeof(Scenario)));
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", "NftLinkSim scenario");
        root["patternProperties"] = new JsonObject { ["^x-"] = new JsonObject { ["description"] = "Ignored: a place for anchors." } };

        // A sweep may supply any key, and a file for propagate has neither end of the link.
        JsonObject channelAlone = Required("channel"), complete = Complete(OptionModel.Of(typeof(Scenario)));
        channelAlone["not"] = AnyOf(Required("modulator"), Required("receiver"));
        complete["if"] = AnyOf(Required(MergeKey), channelAlone);
        (root["if"], root["else"]) = (Required(SweepGrid.Key), complete);
        root["definitions"] = _definitions;
        return root;
    }

    private JsonObject Block(OptionModel model) => Keys(model.Options.Select(option => (option.Key, Property(option))), others: false);

    private static JsonObject Keys(IEnumerable<(string Key, JsonObject Value)> keys, JsonNode others) => new()
    {
        ["type"] = "object",
        ["properties"] = Map([.. keys, (MergeKey, new JsonObject { ["description"] = "Takes the keys of an anchored block." })]),
        ["additionalProperties"] = others,
    };

    // Which keys must be there, at any depth. An editor that does not apply a merge key cannot know which keys it brings.
    private JsonObject Complete(OptionModel model) => new()
    {
        ["properties"] = Map(model.Options.Select(option => (option.Key, Complete(option.Kind)))),
        ["if"] = Required(MergeKey),
        ["else"] = Required([.. model.Options.Where(option => option.IsRequired).Select(option => option.Key)]),
    };

    private JsonObject? Complete(OptionKind kind) => kind switch
    {
        ListKind list when Complete(list.Item) is { } item => new() { ["items"] = item },
        BlockKind block => Define($"complete-{BlockName(block.Type)}", () => Complete(block.Model)),
        StageKind stage when HasStages(stage.Role) => Define($"complete-{stage.Role.Key}", () => new()
        {
            ["if"] = Required(MergeKey),
            ["else"] = Required(StageKind.TypeKey),
            ["allOf"] = ByType(stage.Role, type => Complete(OptionModel.Of(type.OptionsType))),
        }),
        _ => null,
    };

    private JsonObject Property(Option option)
    {
        JsonObject value = Value(option.Kind, option.Limits);

        // Draft 7 ignores whatever stands beside a $ref.
        JsonObject property = option.IsNullable ? AnyOf(value, OfType("null"))
            : value.ContainsKey("$ref") ? new JsonObject { ["allOf"] = new JsonArray(value) }
            : value;
        string units = option.Kind is QuantityKind quantity ? $" In {string.Join(", ", quantity.Units)}." : "";
        property.Insert(0, "description", (option.Description + units).Trim());
        if (Literal(option.Default, option.Kind) is { } literal)
        {
            property["default"] = literal;
        }

        return property;
    }

    private JsonObject Value(OptionKind kind, LimitsAttribute? limits) => kind switch
    {
        TextKind => OfType("string", "number", "boolean"),
        ConstellationKind => AnyOf(OfType("string"), Value(ConstellationKind.Points, null)),
        SwitchKind => AnyOf(OfType("boolean"), OneOf("yes", "no", "on", "off")),
        IntegerKind => Number("integer", limits),
        RealKind => Number("number", limits),
        ComplexKind => new()
        {
            ["type"] = Words("string", "number", "array"),
            ["items"] = Number("number", null),
            ["minItems"] = 2,
            ["maxItems"] = 2,
        },
        ChoiceKind choice => OneOf([.. choice.Words]),
        QuantityKind quantity => quantity.Units.Any(unit => unit is "W" or "mW" or "dBm")
            ? Text(QuantityPattern)
            : AnyOf(Text(QuantityPattern), new JsonObject { ["const"] = 0 }),
        ListKind list => new() { ["type"] = "array", ["items"] = Value(list.Item, limits) },
        BlockKind block => Define(BlockName(block.Type), () => Block(block.Model)),
        StageKind stage => Define(stage.Role.Key, () => Stage(stage.Role)),
        SweepKind => AnyOf(Sweep(), OfType("null")),
        _ => throw new NotSupportedException($"The schema lacks {kind}."),
    };

    private JsonObject Stage(StageRole role)
    {
        if (!HasStages(role))
        {
            return new JsonObject { ["not"] = new JsonObject() };
        }

        JsonObject type = AnyOf([.. _catalog.Stages.Where(stage => stage.Role == role).Select(Name)]);
        type["description"] = $"The kind of {role.Noun}.";
        JsonObject schema = Keys([(StageKind.TypeKey, type)], others: true);
        schema["allOf"] = ByType(role, stage =>
        {
            JsonObject options = Block(OptionModel.Of(stage.OptionsType));
            options["properties"]!.AsObject().Insert(0, StageKind.TypeKey, new JsonObject { ["description"] = stage.Summary });
            return options;
        });
        return schema;
    }

    private bool HasStages(StageRole role) => _catalog.Stages.Any(stage => stage.Role == role);

    private JsonArray ByType(StageRole role, Func<StageType, JsonObject> schema) => new(
    [
        .. _catalog.Stages.Where(stage => stage.Role == role).Select(stage =>
        {
            JsonObject named = Required(StageKind.TypeKey);
            named["properties"] = Map([(StageKind.TypeKey, new JsonObject { ["const"] = stage.Name })]);
            return new JsonObject { ["if"] = named, ["then"] = schema(stage) };
        }),
    ]);

    // What a path leads to depends on the rest of the file, so only whole stages at the two ends are known.
    private JsonObject Sweep()
    {
        JsonObject range = Keys(SweepRange.Keys.Select(key => (key, OfType("number", "string"))), others: false);
        (range["if"], range["else"]) = (Required(MergeKey), Required([.. SweepRange.Keys]));
        JsonObject variants = Keys([], others: OfType("object"));
        variants["description"] = "Named sets of keys that change together, each as path: value.";
        return Keys(
            [
                (SweepAxis.VariantKey, variants),
                .. StageRole.All.Where(role => !role.IsList)
                    .Select(role => (role.Key, Value(new ListKind(typeof(StageOptions), new StageKind(role)), null))),
            ],
            others: AnyOf(new JsonObject { ["type"] = "array", ["minItems"] = 1 }, range));
    }

    // The name is taken before the schema is made, because a stage may hold stages.
    private JsonObject Define(string name, Func<JsonObject> schema)
    {
        if (_definitions.TryAdd(name, null))
        {
            _definitions[name] = schema();
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{name}" };
    }

    // Numbered, because two plug-ins may each have a record of one name.
    private string BlockName(Type type) => _blocks.TryGetValue(type, out string? name) ? name : _blocks[type] = $"block{_blocks.Count}";

    private static JsonNode? Literal(object? value, OptionKind kind) => (value, kind) switch
    {
        (null, _) => null,
        (bool on, _) => on,
        (int or long or double, ScalarKind number) =>
            double.IsFinite(number.Measure(value)!.Value) ? JsonNode.Parse(number.Format(value)) : null,
        (_, ScalarKind scalar) => scalar.Format(value),
        (IEnumerable items, ListKind list) when items.Cast<object>().Select(item => Literal(item, list.Item)).ToArray() is var all
            && !all.Contains(null) => new JsonArray(all),
        _ => null,
    };

    private static JsonObject Number(string type, LimitsAttribute? limits)
    {
        JsonObject number = OfType(type, "string");
        number["pattern"] = NumberPattern;
        (string, double?)[] bounds = [("minimum", limits?.Min), ("exclusiveMinimum", limits?.Above), ("maximum", limits?.Max)];
        foreach ((string keyword, double? limit) in bounds)
        {
            if (limit is { } bound && double.IsFinite(bound))
            {
                number[keyword] = bound;
            }
        }

        return number;
    }

    private static JsonObject Map(IEnumerable<(string Key, JsonObject? Value)> entries) =>
        new(entries.Where(entry => entry.Value is not null).Select(entry => KeyValuePair.Create(entry.Key, (JsonNode?)entry.Value)));

    private static JsonObject Name(StageType stage) => new() { ["const"] = stage.Name, ["description"] = stage.Summary };

    private static JsonObject Text(string pattern) => new() { ["type"] = "string", ["pattern"] = pattern };

    private static JsonObject OfType(params string[] types) => new() { ["type"] = Words(types) };

    private static JsonObject OneOf(params string[] words) => new() { ["enum"] = Words(words) };

    private static JsonObject Required(params string[] keys) => new() { ["required"] = Words(keys) };

    private static JsonObject AnyOf(params JsonNode[] schemas) => new() { ["anyOf"] = new JsonArray(schemas) };

    private static JsonArray Words(params string[] words) => new([.. words.Select(word => JsonValue.Create(word))]);
}
