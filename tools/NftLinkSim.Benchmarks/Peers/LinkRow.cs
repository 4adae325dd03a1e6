using System.Text.Json;

namespace NftLinkSim.Benchmarks;

/// <summary>
/// The whole process of the seven-eigenvalue link on one thread, beside the FFTs that its split steps would need in FFTW.
/// </summary>
internal static class LinkRow
{
    // Those of scenarios/seven-eigenvalues.yaml. Training bursts are run too, but their FFTs are not credited.
    private const int Frames = 2048 / 8, Steps = 20 * 40, Samples = 8 * 1024;

    // The error is the link's EVM as a ratio, which must stay at −25 dB or better.
    private const double Allowed = 0.0562;

    public static IEnumerable<Row> Run(Fftw? fftw)
    {
        // The two sides take turns, so that a slow spell of the machine does not decide the ratio.
        (ToolProcess Run, double? Fft)[] turns =
        [
            .. Enumerable.Range(0, 4).Select(_ => (
                ToolProcess.Best(1, "seven-eigenvalues", "--threads", "1"),
                fftw is null ? (double?)null : Timing.Best(fftw.Work(Samples), batches: 30))),
        ];
        ToolProcess run = turns.MinBy(turn => turn.Run.Seconds).Run;
        using var json = JsonDocument.Parse(run.Output);
        double evm = Math.Pow(10, json.RootElement.GetProperty("points")[0].GetProperty("evm_db").GetDouble() / 20);
        Side? peer = turns.Min(turn => turn.Fft) is { } fft ? new(2.0 * Frames * Steps * fft) : null;
        yield return new Row("Seven-eigenvalue link, 2048 bursts", "its FFTs in FFTW", 1 / 1.5, new(run.Seconds, evm), peer, Allowed);
    }
}
