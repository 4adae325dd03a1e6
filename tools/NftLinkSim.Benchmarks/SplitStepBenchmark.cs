using NftLinkSim.Abstractions;
using NftLinkSim.Stages;

namespace NftLinkSim.Benchmarks;

/// <summary>A whole split step, with its share of the closing half step and the copies, against two bare FFTs.</summary>
internal static class SplitStepBenchmark
{
    private const int Steps = 40;

    public static void Run(Fftw? fftw)
    {
        if (fftw is null)
        {
            Console.WriteLine(Fftw.Missing + "\n");
        }

        var fiber = new ChannelSection
        {
            Length = Length.FromKilometers(72),
            Beta2 = GroupVelocityDispersion.FromPicosecondsSquaredPerKilometer(-5.75),
            Gamma = Nonlinearity.FromPerWattKilometer(1.6),
        };
        Table.Head("N", "one step, µs", "two FFTW transforms, µs", "ours / FFTW");
        for (int length = 1 << 10; length <= 1 << 18; length *= 4)
        {
            var field = new Field(new SignalGrid
            {
                TimeScale = Duration.FromPicoseconds(2),
                Window = length,
                SamplesPerBurst = length,
                BurstsPerFrame = 1,
                Wavelength = Length.FromNanometers(1550),
            });
            new RandomSource(1).AddNoise(field, Power.FromDbm(1.67));
            var solver = new SplitStep(field.Grid, fiber, Steps);
            double ours = 1e6 * Timing.Best(() => solver.Run(field), batches: 4) / Steps;
            double? theirs = 2e6 * fftw?.Time(length);
            Table.Row($"{length}", $"{ours:F2}", $"{theirs:F2}", $"{ours / theirs:F2}");
        }
    }
}
