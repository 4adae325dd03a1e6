using NftLinkSim.Tests.Support;
using NftLinkSim.Transforms;
using NftLinkSim.Waveforms;

namespace NftLinkSim.Tests.Cli;

internal sealed class InftCommandTests
{
    [TestCase("pulse.csv")]
    [TestCase("pulse.parquet")]
    public void The_papers_method_writes_samples_with_the_eigenvalues(string name)
    {
        using var folder = new ScratchFolder();
        string spectrum = folder.Write("s.yaml", "window: [-25, 25]\nsamples: 3000\nmethod: wahls-poor\neigenvalues: [0.2+0.5i, 0.25i]\n");
        Tool run = Tool.Run("inft", spectrum, "--out", folder[name]);

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Waveform waveform = WaveformFile.Read(folder[name]);
        Assert.That(waveform.Start, Is.EqualTo(-25 + 25.0 / 3000).Within(1e-12));
        var found = new ForwardNft(TimeGrid.FromSamples(waveform.Start, waveform.Step, 3000)).Discrete(waveform.Samples).Eigenvalues;
        Assert.That(found.Zip([new Complex(0.2, 0.5), new Complex(0, 0.25)], (x, y) => (x - y).Magnitude).ToArray(), Has.Length.EqualTo(2).And.All.LessThan(1e-4));
    }

    [TestCase("eigenvalues: [0.5i]\ndelta: 0.95", "s.yaml:5: delta: δ is too large")]
    [TestCase("eigenvalues: [0.5i, 0.5i]", "s.yaml:4: eigenvalues.1: The eigenvalue is repeated")]
    [TestCase("eigenvalues: [90+0.5i]", "s.yaml:2: samples: The samples are too far apart")]
    public void A_bad_spectrum_is_refused_with_its_line_and_nothing_is_written(string lines, string message)
    {
        using var folder = new ScratchFolder();
        Tool run = Tool.Run("inft", folder.Write("s.yaml", $"window: [-25, 25]\nsamples: 1024\nmethod: wahls-poor\n{lines}\n"), "--out", folder["p.csv"]);

        Assert.That((run.ExitCode, File.Exists(folder["p.csv"])), Is.EqualTo((2, false)));
        Assert.That(run.Error, Does.Contain(message));
    }
}
