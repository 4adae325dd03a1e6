using NftLinkSim.Input;

namespace NftLinkSim.Tests.Input;

internal sealed class NumberTextTests
{
    [TestCase("0.2+0.45i", 0.2, 0.45)]
    [TestCase(" -0.2 - 0.45 j", -0.2, -0.45)]
    [TestCase("(1e-3-2E+2j)", 1e-3, -200)]
    [TestCase("0.5*i + 1", 1, 0.5)]
    [TestCase("1+-2i", 1, -2)]
    [TestCase("i", 0, 1)]
    [TestCase("1-i", 1, -1)]
    [TestCase("-3", -3, 0)]
    public void A_complex_number_is_read_in_its_usual_forms(string text, double re, double im) =>
        Assert.That(new ComplexKind().Parse(text), Is.EqualTo(new Complex(re, im)));

    [Test]
    public void A_broken_complex_number_is_refused(
        [Values("", "-", "1+", "1+2", "i+2i", "1 2i", "0,5i", "--1", "1+2i+3", "ii")] string text) =>
        Assert.That(NumberText.TryParseComplex(text, out _), Is.False);

    [TestCase("1e3", 1000)]
    [TestCase("1_000", 1000)]
    [TestCase("1024.0", 1024)]
    [TestCase("9223372036854775807", long.MaxValue)]
    public void A_count_is_read_exactly(string text, long expected) =>
        Assert.That(ScalarKind.For(typeof(long))!.Parse(text), Is.EqualTo(expected));
}
