using System.Text;
using NftLinkSim.Cli;
using NftLinkSim.Tests.Support;

namespace NftLinkSim.Tests.Cli;

public class StandardStreamTests
{
    [Test]
    public void A_run_ends_well_though_its_progress_cannot_be_written([Values] bool isTerminal)
    {
        using var scratch = new ScratchFolder();
        using TextWriter output = new StringWriter(), error = new FullDisk();
        string[] command = ["run", scratch.Write("s.yaml", Swept.Yaml("bursts: [4]")), "--out", scratch["out"]];

        Assert.That(App.Run(command, new CommandEnvironment(output, error) { IsTerminal = isTerminal }), Is.Zero);
        Assert.That(scratch["out/points.parquet"], Does.Exist);
    }

    [Test]
    public void Data_that_cannot_be_written_is_a_failure_of_one_line([Values("stages", "--help", "--version")] string command)
    {
        using TextWriter output = new FullDisk(), error = new StringWriter();

        Assert.That(App.Run([command], new CommandEnvironment(output, error)), Is.EqualTo(1));
        Assert.That(error.ToString()!.Trim(), Is.EqualTo("error: Standard output cannot be written: No space left on device"));
    }

    private sealed class FullDisk : TextWriter
    {
        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => throw new IOException("No space left on device");
    }
}
