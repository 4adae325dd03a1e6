using System.Globalization;
using System.Text.Json;
using NftLinkSim.Input;
using NftLinkSim.Tests.Support;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Cli;

internal sealed class NftCommandTests
{
    private const string Soliton = "window: [-20, 20]\nsamples: 512\neigenvalues: [0.5i]\nnorming_constants: [-1]\n";

    private const string Link =
        "signal: {time_scale: 10 ps}\nchannel:\n  - {type: fiber, length: 50 km, beta2: -20 ps^2/km, gamma: 2 /W/km, loss: 0}\n";

    private static Complex I => Complex.ImaginaryOne;

    [Test]
    public void A_sech_with_radiation_has_its_exact_spectrum()
    {
        using var folder = new ScratchFolder();
        JsonElement json = Json(Write(folder["q.csv"], t => 1.25 / Math.Cosh(t)), "--xi=-4:4:81", "--guess", "-0.1+0.7i");

        Assert.That(Distance(Values(json, "eigenvalues"), [0.75 * I]), Is.LessThan(1e-6));
        Assert.That(Distance(Values(json, "norming_constants"), [-1]), Is.LessThan(1e-6));
        Assert.That(Distance(Values(json, "residues"), [-1.61806 * I]), Is.LessThan(1e-5));
        Complex[] b = [.. json.GetProperty("xi").EnumerateArray().Select(xi => SechB(xi.GetDouble()))];
        Assert.That(Distance(Values(json, "b"), b), Is.LessThan(1e-6));
        Assert.That((b.Length, json.GetProperty("complete").GetBoolean(), json.GetProperty("warnings").GetArrayLength()),
            Is.EqualTo((81, true, 0)));
    }

    [Test]
    public void The_residue_and_b_of_a_sech_give_the_sech()
    {
        using var folder = new ScratchFolder();
        Complex[] b = [.. Enumerable.Range(0, 1201).Select(m => SechB(-6 + 0.01 * m))];
        WaveformFile.Write(folder["b.csv"], new Waveform(-6, 0.01, b), "xi");
        Waveform q = Inft(folder, "eigenvalues: [0.75i]\nresidues: [-1.61806i]\ncontinuous: {b: b.csv}", "q.csv");

        Assert.That(Distance(q.Samples, [.. q.Samples.Select((_, n) => 1.25 / Math.Cosh(q.TimeAt(n)))]), Is.LessThan(2e-5));
    }

    [TestCase("csv", "b", "norming_constants", false)]
    [TestCase("parquet", "reflection", "residues", false)]
    [TestCase("csv", "reflection", "residues", true)]
    public void What_nft_writes_inft_turns_back_into_the_signal(string format, string values, string constants, bool isDefocusing)
    {
        using var folder = new ScratchFolder();
        string[] medium = isDefocusing ? ["--defocusing"] : [];
        string source = Write(folder[$"q.{format}"], t => (isDefocusing ? 0.4 : 1.2) / Math.Cosh(t - 1) * Complex.Exp(I * (0.4 - t)));
        JsonElement before = Json(source, ["--out", folder[$"c.{format}"], "--values", values, .. medium]);
        string List(string key) => $"{key}: [{string.Join(", ", Values(before, key).Select(NumberText.Format))}]\n";
        string keys = isDefocusing ? "medium: defocusing\n" : List("eigenvalues") + List(constants);
        Waveform again = Inft(folder, $"{keys}continuous: {{{values}: c.{format}}}", $"again.{format}");
        JsonElement after = Json(folder[$"again.{format}"], medium);

        Assert.That(Distance(again.Samples, WaveformFile.Read(source).Samples), Is.LessThan(1e-4));
        Assert.That(Distance(Values(after, "eigenvalues"), isDefocusing ? [] : [0.5 + 0.7 * I]), Is.LessThan(1e-5));
        Assert.That(Distance(Values(after, constants), Values(before, constants)), Is.LessThan(1e-3));
    }

    [Test]
    public void The_table_shows_the_soliton_its_completeness_and_the_energy()
    {
        using var folder = new ScratchFolder();
        Tool run = Tool.Run("nft", Write(folder["q.csv"], t => 1.25 / Math.Cosh(t)));

        Assert.That(run.Output, Does.Contain("1 found, 1 counted; complete").And.Match(@"-1\.6180\d+i").And.Match(@"signal +3\.125"));
    }

    [Test]
    public void A_warning_is_given_once_in_the_json_and_once_on_standard_error()
    {
        using var folder = new ScratchFolder();
        Tool run = Tool.Run("nft", Write(folder["q.csv"], t => 0.1 / Math.Cosh(t / 8)), "--json");

        Assert.That((run.ExitCode, run.Output.Split("is cut off").Length, run.Error.Split("is cut off").Length), Is.EqualTo((0, 2, 2)));
    }

    [Test]
    public void A_signal_of_zeros_has_an_empty_spectrum()
    {
        using var folder = new ScratchFolder();
        JsonElement json = Json(Write(folder["q.csv"], _ => 0));

        Assert.That(Values(json, "eigenvalues"), Is.Empty);
        Assert.That(Values(json, "b").Max(Complex.Abs), Is.Zero);
    }

    [Test]
    public void Times_rounded_to_six_digits_give_the_same_eigenvalue()
    {
        using var folder = new ScratchFolder();
        IEnumerable<string> rows = Enumerable.Range(0, 1024).Select(n => -20 + n * 40.0 / 1023)
            .Select(t => string.Create(CultureInfo.InvariantCulture, $"{t:G6},{1.25 / Math.Cosh(t)},0\n"));

        Assert.That(Distance(Values(Json(folder.Write("q.csv", "t,re,im\n" + string.Concat(rows))), "eigenvalues"), [0.75 * I]),
            Is.LessThan(1e-6));
    }

    [TestCase("0,0,0\n1,NaN,0\n2,0,0\n3,0,0", "q.csv:3: re: In row 2")]
    [TestCase("0,0,0\n1,1,0\n2,0,0\n4,0,0\n5,0,0", "q.csv:5: t: In row 4, the spacing is uneven")]
    [TestCase("0,0,0\n1,1,0\n2,0,0", "too few samples: 3. Give at least 4 rows; it ends at row 3.")]
    public void A_bad_waveform_is_refused_with_its_row(string rows, string message)
    {
        using var folder = new ScratchFolder();
        Tool run = Tool.Run("nft", folder.Write("q.csv", $"t,re,im\n{rows}\n"));

        Assert.That((run.ExitCode, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(message));
    }

    [TestCase("--xi=-500:500:11", "--xi: The samples say nothing beyond")]
    [TestCase("--xi=1:2", "is not MIN:MAX:COUNT")]
    [TestCase("--xi=2:1:5", "MIN below MAX")]
    [TestCase("--xi=1:2:0", "COUNT must be")]
    [TestCase("--scheme=third-order", "--scheme: ")]
    [TestCase("--guess=-0.5i", "upper half-plane")]
    [TestCase("--values=a", "there is no --out")]
    public void A_bad_option_is_refused_by_name(string option, string message)
    {
        using var folder = new ScratchFolder();
        Tool run = Tool.Run("nft", Write(folder["q.csv"], t => 1 / Math.Cosh(t)), option);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(message).And.Not.Contain("Parameter"));
    }

    [Test]
    public void Neither_command_overwrites_its_input()
    {
        using var folder = new ScratchFolder();
        string wave = folder.Write("q.csv", "t,re,im\n0,0,0\n1,0,0\n2,0,0\n3,0,0\n");
        string table = folder.Write("b.csv", "xi,re,im\n0,0,0\n1,0,0\n");
        string spectrum = folder.Write("s.yaml", "window: [-1, 1]\nsamples: 64\ncontinuous: {b: ./b.csv}\n");

        Assert.That(Tool.Run("nft", wave, "--out", wave).Error, Does.Contain("would overwrite"));
        Assert.That(Tool.Run("inft", spectrum, "--out", table).Error, Does.Contain("would overwrite"));
        Assert.That((File.ReadAllText(wave)[..2], File.ReadAllText(table)[..2]), Is.EqualTo(("t,", "xi")));
    }

    [Test]
    public void A_scenario_converts_between_a_soliton_and_its_field_in_seconds_and_root_watts()
    {
        using var folder = new ScratchFolder();
        string link = folder.Write("link.yaml", Link), spectrum = folder.Write("s.yaml", Soliton), wave = folder["a.csv"];
        string[] scenario = ["--scenario", link, "--set", "signal.time_scale=20 ps"];
        Assert.That(Tool.Run(["inft", spectrum, "--out", wave, .. scenario]).ExitCode, Is.Zero);

        // P₀ = |β₂|/(γT₀²) = 25 mW.
        Waveform field = WaveformFile.Read(wave);
        Complex[] exact = [.. field.Samples.Select((_, n) => Math.Sqrt(0.025) / Math.Cosh(field.TimeAt(n) / 20e-12))];
        Assert.That(Distance(field.Samples, exact), Is.LessThan(1e-9));
        JsonElement with = Json(wave, scenario), without = Json(wave);
        Assert.That(Distance(Values(with, "eigenvalues"), [0.5 * I]), Is.LessThan(1e-5));
        Assert.That((with.GetProperty("complete").GetBoolean(), with.GetProperty("warnings").GetArrayLength()), Is.EqualTo((true, 0)));
        Assert.That(without.GetProperty("complete").GetBoolean(), Is.False);
        Assert.That(without.GetProperty("warnings")[0].GetString(), Does.Contain("--scenario"));
    }

    [Test]
    public void A_scenario_sets_the_sign_of_dispersion_and_refuses_a_normalised_file()
    {
        using var folder = new ScratchFolder();
        string[] normal = ["--scenario", folder.Write("link.yaml", Link), "--set", "channel.0.beta2=20 ps^2/km"];
        string wave = Write(folder["q.csv"], t => 1 / Math.Cosh(t));
        WaveformFile.Write(folder["a.csv"], WaveformFile.Read(wave).Scaled(10e-12, Math.Sqrt(0.1)));

        Assert.That(Distance(Values(Json(folder["a.csv"], [.. normal, "--xi=0:0:1"]), "a"), [Math.Cosh(Math.PI)]), Is.LessThan(1e-5));
        Assert.That(Tool.Run(["nft", wave, .. normal]).Error, Does.Contain("leave out --scenario"));
        Assert.That(Tool.Run(["inft", folder.Write("s.yaml", Soliton), "--out", wave, .. normal]).Error, Does.Contain("normal dispersion"));
    }

    // Satsuma and Yajima: A·sech t has b = −sin(πA)·sech(πξ).
    private static Complex SechB(double xi) => -Math.Sin(1.25 * Math.PI) / Math.Cosh(Math.PI * xi);

    private static string Write(string path, Func<double, Complex> q)
    {
        const double Step = 50.0 / 2048, Start = -25 + Step / 2;
        WaveformFile.Write(path, new Waveform(Start, Step, [.. Enumerable.Range(0, 2048).Select(n => q(Start + n * Step))]));
        return path;
    }

    private static Waveform Inft(ScratchFolder folder, string keys, string name)
    {
        Tool run = Tool.Run("inft", folder.Write("s.yaml", $"window: [-25, 25]\nsamples: 2048\n{keys}\n"), "--out", folder[name]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return WaveformFile.Read(folder[name]);
    }

    private static JsonElement Json(string path, params string[] options)
    {
        Tool run = Tool.Run(["nft", path, "--json", .. options]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return JsonElement.Parse(run.Output);
    }

    private static Complex[] Values(JsonElement json, string key) =>
        [.. json.GetProperty(key).EnumerateArray().Select(pair => new Complex(pair[0].GetDouble(), pair[1].GetDouble()))];

    private static double Distance(Complex[] actual, Complex[] expected)
    {
        Assert.That(actual, Has.Length.EqualTo(expected.Length));
        return actual.Zip(expected, (x, y) => (x - y).Magnitude).DefaultIfEmpty().Max();
    }
}
