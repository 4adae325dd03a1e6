using NftLinkSim.Input;
using static NftLinkSim.Tests.Input.SampleStages;

namespace NftLinkSim.Tests.Input;

internal sealed class ScenarioWriterTests
{
    [Test]
    public void Every_default_is_written_in_the_usual_units() => Assert.That(ScenarioWriter.ToYaml(Read(Yaml), SampleStages.Catalog), Is.EqualTo("""
        name: sample
        seed: 1
        bursts: 1024
        signal:
          time_scale: 100 ps
          window: 50
          samples: 1024
          bursts_per_frame: 8
          preamble_bursts: 0
          wavelength: 1550 nm
          polarizations: 1
        modulator:
          type: sample-source
          eigenvalues: [0.25i, -0.2+0.5i]
          weights: [1]
          method: auto
          phase: 0 rad
        channel:
          - type: sample-loop
            count: 20
            stages:
              - type: sample-span
                length: 50 km
                beta2: -21.7 ps^2/km
                steps: 10
        dsp: []
        receiver:
          type: sample-sink
          noise: true
        output:
          symbols: true
          spectra: true
          waveform_frames: 1
        plugins: []

        """));

    [Test]
    public void Awkward_values_read_back_unchanged([Values("null", "", "a: #b \"c\" \\", "two\nlines\u00A0\u0085λ😀", "1e3")] string name)
    {
        var span = new SpanOptions { Length = new(1e5 / 3), Beta2 = new(Math.BitIncrement(-2.17e-26)), Steps = null };
        Complex[] eigenvalues = [new(-1e-300, Math.PI), new(1e22, 1.0 / 3)];
        var source = new SourceOptions { Eigenvalues = eigenvalues };
        Scenario written = Read(Yaml) with { Name = name, Seed = long.MinValue, Channel = [span], Modulator = source };
        Scenario read = Read(ScenarioWriter.ToYaml(written, SampleStages.Catalog));
        using IDisposable all = Assert.EnterMultipleScope();
        Assert.That((read.Name, read.Seed), Is.EqualTo((name, long.MinValue)));
        Assert.That(read.Channel.Single(), Is.EqualTo(span));
        Assert.That(((SourceOptions)read.Modulator).Eigenvalues, Is.EqualTo(eigenvalues));
    }

    private static Scenario Read(string yaml) => InputDocument.Parse(yaml, "s.yaml").Bind<Scenario>(SampleStages.Catalog);
}
