using System.Numerics;

namespace NftLinkSim.Tests.Capturing;

/// <summary>What a laboratory does to a frame played in a loop. It shares no code with the product.</summary>
internal sealed record Spoiler
{
    /// <summary>The nominal seconds between the capture's samples.</summary>
    public required double Step { get; init; }

    /// <summary>The capture's length, in frames.</summary>
    public double Frames { get; init; } = 3.3;

    /// <summary>How far into the frame the capture starts, in frames.</summary>
    public double Skip { get; init; } = 0.37;

    public double ClockError { get; init; }

    public double Offset { get; init; }

    public double Linewidth { get; init; }

    public Complex Gain { get; init; } = Complex.FromPolarCoordinates(37, 2);

    /// <summary>The DC offset, as a share of the rms amplitude.</summary>
    public Complex Bias { get; init; }

    public double Angle { get; init; } = 0.9;

    public double SnrDb { get; init; } = 200;

    public bool Mirror { get; init; }

    public int Seed { get; init; } = 1;

    /// <summary>Records a frame whose samples are <paramref name="step"/> seconds apart, the first at half a step.</summary>
    public static Complex[][] Spoil(Complex[][] frame, double step, Spoiler how)
    {
        var random = new Random(how.Seed);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        int size = frame[0].Length;
        double interval = how.Step / (1 + how.ClockError), phase = 0;
        double rms = Math.Sqrt(frame.SelectMany(part => part).Average(value => value.Magnitude * value.Magnitude));
        double sigma = rms * Math.Pow(10, -how.SnrDb / 20) / Math.Sqrt(2);
        Complex[][] capture = [.. frame.Select(_ => new Complex[(int)Math.Round(how.Frames * size * step / interval)])];
        for (int n = 0; n < capture[0].Length; n++)
        {
            double at = how.Skip * size + n * interval / step - 0.5;
            Complex[] values = [.. frame.Select(part => Between(part, at))];
            if (values is [Complex x, Complex y])
            {
                (double cos, Complex sin) = (Math.Cos(how.Angle), Math.Sin(how.Angle) * Complex.FromPolarCoordinates(1, 0.7));
                values = [cos * x - Complex.Conjugate(sin) * y, sin * x + cos * y];
            }

            phase += 2 * Math.PI * how.Offset * interval + Math.Sqrt(2 * Math.PI * how.Linewidth * interval) * Normal();
            for (int p = 0; p < frame.Length; p++)
            {
                Complex noise = sigma * new Complex(Normal(), Normal());
                Complex value = how.Gain * (values[p] * Complex.FromPolarCoordinates(1, phase) + noise + rms * how.Bias);
                capture[p][n] = how.Mirror ? Complex.Conjugate(value) : value;
            }
        }

        return capture;
    }

    // A sinc under a Gaussian.
    private static Complex Between(Complex[] loop, double at)
    {
        Complex sum = 0;
        for (int m = (int)Math.Floor(at) - 15; m <= at + 16; m++)
        {
            double t = at - m, sinc = t == 0 ? 1 : double.SinPi(t) / (Math.PI * t);
            sum += loop[(m % loop.Length + loop.Length) % loop.Length] * (sinc * Math.Exp(-t * t / 32));
        }

        return sum;
    }
}
