using NftLinkSim.Abstractions;
using NftLinkSim.Catalog;
using NftLinkSim.Plugins;

namespace NftLinkSim.Tests.Plugins;

public sealed class StageShapeTests
{
    [TestCase(typeof(Plain), "it implements 0 of the contracts")]
    [TestCase(typeof(Passive), "the class is abstract")]
    [TestCase(typeof(Twice), "it has 2 public constructors")]
    [TestCase(typeof(Taking<SignalGrid>), "its constructor takes 0 options records")]
    [TestCase(typeof(Asking<Plain>), "its constructor takes 2 options records")]
    [TestCase(typeof(Asking<Random>), "asks for a Random, which a channel stage is not given")]
    [TestCase(typeof(Asking<Link>), "asks for a Link, which a channel stage is not given")]
    [TestCase(typeof(Taking<Positional>), "Positional cannot be made without arguments")]
    [TestCase(typeof(Taking<Holding<float>>), ".Value is a System.Single, which no scenario can hold")]
    [TestCase(typeof(Taking<Holding<IReadOnlyList<Uri>>>), "Uri cannot be made without arguments")]
    [TestCase(typeof(Taking<Holding<object>>), "Object has no keys")]
    [TestCase(typeof(Taking<Typed>), "has an option 'type', and that key is taken")]
    [TestCase(typeof(Taking<Throwing>), "the defaults of Throwing throw")]
    public void A_malformed_class_is_refused_by_name(Type type, string expected) => Assert.That(
        () => StageShape.Describe(type, new StageAttribute("mine", ""), "Mine.dll"),
        Throws.TypeOf<PluginException>().With.Message.Contain($"mine ({type.FullName})").And.Message.Contain(expected));

    [Test]
    public void A_name_is_one_word() => Assert.That(
        () => StageShape.Describe(typeof(Taking<Plain>), new StageAttribute("my stage", ""), "Mine.dll"),
        Throws.TypeOf<PluginException>().With.Message.Contain("not one word"));

    [Test]
    public void The_built_in_stages_would_pass_as_a_plugins() => Assert.That(
        StageCatalog.BuiltIn.Stages.Select(stage => StageShape.Describe(stage.Implementation, "Stages.dll").Name),
        Is.EqualTo(StageCatalog.BuiltIn.Stages.Select(stage => stage.Name)));

    private sealed record Plain : StageOptions;

    private sealed record Positional(int Count) : StageOptions;

    private sealed record Holding<T> : StageOptions
    {
        public T? Value { get; init; }
    }

    private sealed record Typed : StageOptions
    {
        public int Type { get; init; }
    }

    private sealed record Throwing : StageOptions
    {
        public int Count { get; init; } = Array.Empty<int>().First();
    }

    private abstract record Passive : IChannelStage
    {
        public void Apply(Field field, FrameContext context)
        {
        }
    }

    private sealed record Taking<T>(T Argument) : Passive;

    private sealed record Asking<T>(Plain Options, T Argument) : Passive;

    private sealed record Twice(Plain Options) : Passive
    {
        public Twice()
            : this(new Plain())
        {
        }
    }
}
