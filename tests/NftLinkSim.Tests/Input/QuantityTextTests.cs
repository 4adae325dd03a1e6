using NftLinkSim.Abstractions;
using NftLinkSim.Input;

namespace NftLinkSim.Tests.Input;

internal sealed class QuantityTextTests
{
    [TestCase(typeof(Length), 5e4, "50 km|50km|50000 m|5e1 km|0.05e6 m|+50. km|50 KM|50 Km|50\u202Fkm")]
    [TestCase(typeof(Length), 1.55e-6, "1550 nm|1.55 µm|1.55 \u03BCm|1.55um")]
    [TestCase(typeof(GroupVelocityDispersion), -2.17e-26, "-21.7 ps^2/km|−21.7 ps²/km|-21.7ps2/km|-21.7 ps**2 km⁻¹|-21700 fs^2/m")]
    [TestCase(typeof(Nonlinearity), 1.3e-3, "1.3 /W/km|1.3/W/km|1.3 1/(W km)|1.3 W^-1 km^-1|1.3 (W·km)^-1|1.3 W-1km-1|1.3 rad/W/km")]
    [TestCase(typeof(Nonlinearity), 1.3e-3, "1.3 1/(Wkm)|1.3 1 / (W*km)|1.3 W^{-1}.km^{-1}|1.3e-6 /mW/m")]
    [TestCase(typeof(ChromaticDispersion), 17e-6, "17 ps/nm/km|17 ps/(nm·km)|17 ps/nm-km|17 ps/nm km|17 ps/km/nm")]
    [TestCase(typeof(Attenuation), 2e-4, "0.2 dB/km|.2 db/km|2e-4 dB m^-1")]
    [TestCase(typeof(Frequency), 4e10, "40 GHz|40 GBd|40 Gbaud|40 ghz|0.04 THz|40 /ns")]
    [TestCase(typeof(Power), 1e-3, "0 dBm|-30 dBW|1 mW|1000 uW")]
    [TestCase(typeof(Temperature), 300, "300 K|300K|3e2 k")]
    [TestCase(typeof(Decibels), 0, "0|0.0|0 dB")]
    [TestCase(typeof(SampleStages.Angle), Math.PI, "180 deg|180°|3.141592653589793 rad")]
    public void Every_spelling_gives_the_same_double(Type quantity, double expected, string spellings)
    {
        QuantityKind kind = QuantityKind.Of(quantity);
        Assert.That(spellings.Split('|').Select(text => kind.Measure(kind.Parse(text))), Is.All.EqualTo(expected));
    }

    [TestCase(typeof(Length), "50", "has no unit. Give it in km or m or nm")]
    [TestCase(typeof(Length), "50 ps", "wrong kind of unit")]
    [TestCase(typeof(Length), "50 miles", "not a known unit")]
    [TestCase(typeof(Length), "50,5 km", "with a point")]
    [TestCase(typeof(Length), "1 000 km", "not a known unit")]
    [TestCase(typeof(Length), "50 km/", "not a known unit")]
    [TestCase(typeof(Length), "50 (km", "not a known unit")]
    [TestCase(typeof(Length), "km", "not a number with a unit")]
    [TestCase(typeof(Frequency), "1 rad/s", "wrong kind of unit")]
    [TestCase(typeof(Frequency), "1 mhz", "not a known unit")]
    [TestCase(typeof(Attenuation), "0.046 /km", "wrong kind of unit")]
    [TestCase(typeof(Decibels), "5 dBm", "Give it in dB")]
    [TestCase(typeof(Temperature), "20 °C", "not a known unit")]
    [TestCase(typeof(Temperature), "300", "has no unit")]
    [TestCase(typeof(Power), "0", "has no unit")]
    public void A_doubtful_quantity_is_refused(Type quantity, string text, string message) =>
        Assert.That(() => QuantityKind.Of(quantity).Parse(text), Throws.TypeOf<OptionException>().With.Message.Contains(message));

    [TestCase(typeof(Attenuation), "0.046 /km", " 0.2 dB/km.")]
    [TestCase(typeof(Attenuation), "4.6e-5 m^-1", " 0.2 dB/km.")]
    [TestCase(typeof(Decibels), "100", " 20 dB.")]
    [TestCase(typeof(Frequency), "6.283e9 rad/s", " 1 GHz.")]
    [TestCase(typeof(GroupVelocityDispersion), "17 ps/nm/km", " -21.7 ps^2/km.")]
    [TestCase(typeof(ChromaticDispersion), "-21.7 ps^2/km", " 17 ps/nm/km.")]
    [TestCase(typeof(Length), "1550", "km or m or nm.")]
    [TestCase(typeof(Length), "50 miles", "km or m or nm.")]
    public void A_remedy_converts_the_number_or_leaves_it_out(Type quantity, string text, string end) =>
        Assert.That(Assert.Throws<OptionException>(() => QuantityKind.Of(quantity).Parse(text))!.Problem.Remedy, Does.EndWith(end));

    [TestCase(typeof(Length), "50000 m", "50 km")]
    [TestCase(typeof(Length), "1.55 um", "1550 nm")]
    [TestCase(typeof(Nonlinearity), "0.0013 /W/m", "1.3 /W/km")]
    [TestCase(typeof(Attenuation), "0", "0 dB/km")]
    [TestCase(typeof(Power), "-3.5 dBm", "-3.5 dBm")]
    [TestCase(typeof(Power), "0.002 W", "2 mW")]
    public void A_quantity_is_written_in_its_usual_unit(Type quantity, string text, string expected)
    {
        QuantityKind kind = QuantityKind.Of(quantity);
        Assert.That(kind.Format(kind.Parse(text)), Is.EqualTo(expected));
    }

    [Test]
    public void Any_finite_value_reads_back_to_the_same_bits()
    {
        IReadOnlyList<string>[] units = [["km", "m", "nm"], ["ps^3/km"], ["dBm", "mW", "W"], ["deg/km"]];
        var random = new Random(1);
        foreach (QuantityText quantity in units.Select(list => new QuantityText(list)))
        {
            double[] values =
                [.. Enumerable.Range(0, 1000).Select(n => Math.ScaleB(random.NextDouble() - 0.5, n % 2 == 0 ? 2 * n - 1060 : n % 60 - 30))];
            Assert.That(values.Select(x => quantity.Parse(quantity.Format(x))), Is.EqualTo(values));
        }
    }
}
