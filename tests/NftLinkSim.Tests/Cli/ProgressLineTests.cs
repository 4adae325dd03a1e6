using NftLinkSim.Cli.Display;

namespace NftLinkSim.Tests.Cli;

public class ProgressLineTests
{
    [TestCase(true, "\r 10 %  10/100 bursts, 1 bit errors\r 40 %  40/100 bursts, 1 bit errors, 60 s left" +
        "\r100 %  100/100 bursts, 1 bit errors, in 3 min\n")]
    [TestCase(false, " 10 %  10/100 bursts, 1 bit errors\n 40 %  40/100 bursts, 1 bit errors, 60 s left\n" +
        "100 %  100/100 bursts, 1 bit errors, in 3 min\n")]
    public void A_terminal_gets_one_redrawn_line_and_a_log_plain_ones(bool isTerminal, string expected)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var clock = new Clock();
        using (var line = new ProgressLine(writer, isTerminal, clock))
        {
            foreach ((long seconds, long bursts) in new[] { (20, 10), (20, 11), (50, 40), (180, 100) })
            {
                clock.Seconds = seconds;
                line.Report(new RunProgress { Bursts = bursts, TotalBursts = 100, BitErrors = 1 });
            }
        }

        Assert.That(writer.ToString(), Is.EqualTo(expected));
    }

    [Test]
    public void A_resumed_sweep_takes_its_rate_from_the_new_bursts_and_its_end_from_the_fallen_total()
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var clock = new Clock();
        using var line = new ProgressLine(writer, isTerminal: false, clock);
        line.Report(new RunProgress { Point = 2, TotalPoints = 4, Bursts = 500, TotalBursts = 1000 });
        clock.Seconds = 10;
        line.Report(new RunProgress { Point = 3, TotalPoints = 4, Bursts = 600, TotalBursts = 800 });

        Assert.That(
            writer.ToString(),
            Is.EqualTo(" 50 %  point 2 of 0-3, 500/1000 bursts\n 75 %  point 3 of 0-3, 600/800 bursts, up to 20 s left\n"));
    }

    private sealed class Clock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
