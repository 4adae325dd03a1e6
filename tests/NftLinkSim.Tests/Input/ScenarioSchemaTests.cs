using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using NftLinkSim.Catalog;
using NftLinkSim.Input;
using NftLinkSim.Tests.Plugins;
using NftLinkSim.Tests.Support;
using YamlDotNet.Serialization;

namespace NftLinkSim.Tests.Input;

public sealed class ScenarioSchemaTests
{
    private const string Fiber = "type: fiber, length: 50km, beta2: -21.7 ps²/km, gamma: 1.3 1/(W km), loss: 0";

    private static readonly string s_text = Tool.Run("schema", "--plugin", Sample.Dll).Output;
    private static readonly JsonSchema s_schema = JsonSchema.FromText(s_text);

    private static IEnumerable<string> Files => Directory.GetFiles(Path.Combine(Tool.Repository, "scenarios"), "*.yaml")
        .Select(file => Path.GetRelativePath(Tool.Repository, file));

    [Test]
    public void The_schema_is_valid_draft_7() => Assert.That(MetaSchemas.Draft7.Evaluate(JsonElement.Parse(s_text)).IsValid);

    [TestCaseSource(nameof(Files))]
    public void A_shipped_scenario_is_accepted_as_written_and_as_stored(string file)
    {
        string path = Path.Combine(Tool.Repository, file);

        Assert.That(Accepts(File.ReadAllText(path)));
        Assert.That(Accepts(ScenarioWriter.ToYaml(Scenario.Load(path), Catalog.StageCatalog.BuiltIn)));
    }

    [Test]
    public void A_plugins_stages_are_accepted() => Assert.That(Accepts(Sample.Yaml("Plugin.dll")));

    [TestCase($"channel: [{{{Fiber}, steps: null}}]")]
    [TestCase($"x-smf: &smf {{{Fiber}}}\nchannel: [*smf, {{<<: *smf, length: 30 km}}, {{<<: *smf, type: fiber}}]")]
    [TestCase("channel: [{type: edfa, noise: off}]\nbursts: 1_000")]
    [TestCase("channel: []\nsweep: {channel.0.count: [10, 20], channel.1.loss: {from: 3 dB, to: 6 dB, step: 1 dB}}")]
    [TestCase("channel: []\nsweep: {receiver: [{type: nft}, {type: linear}]}")]
    [TestCase("channel: [{type: lowpass}]\nsweep: {channel.0.bandwidth: [5 GHz], variant: {a: {}, b: {receiver.type: linear}}}")]
    public void What_the_tool_reads_is_accepted(string yaml) => Assert.That(Accepts(yaml));

    [TestCase("channel: []\nbrusts: 10")]
    [TestCase("channel: []\nbursts: 0")]
    [TestCase("channel: []\nbursts: many")]
    [TestCase("channel: []\noutput: {symbol: false}")]
    [TestCase("channel: []\nreceiver: {type: nft}")]
    [TestCase($"channel: [{{type: repeat, count: 2, stages: [{{{Fiber}, stpes: 5}}]}}]")]
    [TestCase($"channel: [{{{Fiber}, bandwidth: 5 GHz}}]")]
    [TestCase("channel: [{type: lowpass, bandwidth: 40}]")]
    [TestCase("channel: [{type: lowpass}]")]
    [TestCase("channel: [{type: nft}]")]
    [TestCase("channel: [{type: echo, delay: 1 ps, levle: -3 dB}]")]
    [TestCase("channel: []\nsweep: {seed: 3}")]
    [TestCase("channel: []\nsweep: {seed: {from: 1, to: 3, stpe: 1}}")]
    [TestCase("channel: []\nsweep: {receiver: [{type: nft, trainig_bursts: 8}]}")]
    public void A_mistake_is_rejected(string yaml) => Assert.That(Accepts(yaml), Is.False);

    [Test]
    public void An_option_has_its_description_units_and_default()
    {
        JsonNode level = JsonNode.Parse(s_text)!["definitions"]!["channel"]!["allOf"]!.AsArray()
            .Single(stage => (string?)stage!["if"]!["properties"]!["type"]!["const"] == "echo")!["then"]!["properties"]!["level"]!;

        Assert.That((string?)level["description"], Is.EqualTo("The echo's power relative to the signal's. In dB."));
        Assert.That((string?)level["default"], Is.EqualTo("-20 dB"));
    }

    // As an editor reads it: with YAML's own types, and merge keys left in place.
    private static bool Accepts(string yaml) => s_schema.Evaluate(JsonSerializer.SerializeToElement(
        new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize(yaml))).IsValid;
}
