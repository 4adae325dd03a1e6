using System.Globalization;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Input;

/// <summary>The tool's process ignores the locale, but a program that uses the library does not.</summary>
public class LocaleTests
{
    // Turkish has another capital of i; Swedish has another minus sign; Persian has another decimal mark.
    private static readonly string[] s_locales = ["de-DE", "tr-TR", "sv-SE", "fa-IR"];

    [Test]
    public void A_run_writes_and_prints_the_same_under_any_locale([Values("linear", "solitons", "carriers")] string link)
    {
        string yaml = link == "linear"
            ? Swept.Yaml("Modulator.POWER: {from: -1.5 dBm, to: 20.5 dBm, step: 22 dB}\nSIGNAL.TIME_SCALE: [10.5 ps]\nseed: [-3]")
            : File.ReadAllText(Path.Combine(Format1.Folder, "scenario.yaml"));
        string[] changes = link == "linear" ? ["Receiver.TYPE=LINEAR"]
            : ["bursts=2", $"sweep.variant.{(link == "solitons" ? "carriers" : "solitons")}=null", "signal.window=24.5"];
        AssertSameEverywhere(scratch =>
        {
            string[] scenario = [scratch.Write("s.yaml", yaml), .. changes.SelectMany(change => new[] { "--set", change })];
            var run = Tool.Run(["run", .. scenario, "--out", scratch["out"]]);
            Assert.That(run.ExitCode, Is.Zero, run.Error);
            IEnumerable<string> files = scratch.Contents("out").OrderBy(file => file.Key, StringComparer.Ordinal)
                .Select(file => $"{file.Key} {Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(file.Value))}");
            Tool valid = Tool.Run(["validate", "--no-estimate", .. scenario]);
            return $"{valid}{Tool.Run("summary", scratch["out"], "--csv")}{string.Join('\n', files)}";
        });
    }

    [Test]
    public void Mistakes_are_told_the_same_under_any_locale() => AssertSameEverywhere(scratch =>
    {
        string yaml = Swept.Yaml("seed: {from: 1.5, to: -2.5, step: 1}").Replace("10 km", "-0.5 km").Replace("window: 8", "WINDW: -8.5")
            .Replace("count: 1", "count: -1").Replace("qpsk", "QPSI");
        return Tool.Run("validate", scratch.Write("s.yaml", yaml)).Error;
    });

    [Test]
    public void Waveforms_and_spectra_are_the_same_under_any_locale() => AssertSameEverywhere(scratch =>
    {
        string spectrum = scratch.Write("s.yaml", "WINDOW: [-6.5, 6.5]\nsamples: 64\nEIGENVALUES: [-0.25+0.5I]\nRESIDUES: [-1.5]");
        var made = Tool.Run("inft", spectrum, "--out", scratch["w.csv"]);
        string samples = File.ReadAllText(scratch["w.csv"]).Replace("t,re,im", "TIME,REAL,IMAG");
        return $"{made}{samples}{Tool.Run("nft", scratch.Write("w.csv", samples), "--xi=-1.5:1.5:4")}";
    });

    private static void AssertSameEverywhere(Func<ScratchFolder, string> observe)
    {
        string Under(string locale)
        {
            using var scratch = new ScratchFolder();
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
            try
            {
                return observe(scratch).Replace(scratch.Root, "", StringComparison.Ordinal);
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        string expected = Under("");
        using IDisposable all = Assert.EnterMultipleScope();
        Assert.That(expected, Is.Not.Empty);
        foreach (string locale in s_locales)
        {
            Assert.That(Under(locale), Is.EqualTo(expected), locale);
        }
    }
}
