using System.Globalization;
using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>The alphabets that a <c>constellation</c> key can name. All have unit mean power.</summary>
internal static class Constellations
{
    public const string Description =
        "The alphabet: bpsk, qpsk, 8-psk to 256-psk, 4-qam, 16-qam, 64-qam to 4096-qam, or 8-apsk to 256-apsk.";

    public static IEnumerable<OptionProblem> Validate(string name) => Find(name) is null
        ? [new("constellation", $"There is no constellation '{name}'.",
        "Use bpsk, qpsk, or a size and a family, such as 8-psk, 16-qam or 32-apsk. "
            + "PSK takes 2 to 256 points, APSK 8 to 256, and QAM the squares from 4 to 4096.")]
        : [];

    public static Constellation Parse(string name) =>
        Find(name) ?? throw new ArgumentException($"There is no constellation '{name}'.", nameof(name));

    /// <summary>Reads 16-qam, 16QAM and qam16 alike.</summary>
    private static Constellation? Find(string name)
    {
        string family = string.Concat(name.Where(char.IsLetter)).ToUpperInvariant(), digits = string.Concat(name.Where(char.IsAsciiDigit));
        _ = int.TryParse(digits, CultureInfo.InvariantCulture, out int size);
        int bits = BitOperations.IsPow2(size) ? BitOperations.Log2((uint)size) : 0;
        Complex[]? points = (family, bits) switch
        {
            ("BPSK", _) when digits.Length == 0 => Rings(0, 1),
            ("QPSK", _) when digits.Length == 0 => Square(2),
            ("PSK", >= 1 and <= 8) => bits == 2 ? Square(2) : Rings(0, bits),
            ("QAM", >= 2 and <= 12) when bits % 2 == 0 => Square(bits),
            ("APSK", >= 3 and <= 8) => Rings(Math.Max(1, bits / 2 - 1), bits - Math.Max(1, bits / 2 - 1)),
            _ => null,
        };
        double rms = Math.Sqrt(points?.Average(point => point.Magnitude * point.Magnitude) ?? 1);
        return points is null ? null : new Constellation(points.Select(point => point / rms));
    }

    /// <summary>The place of a Gray code word in its sequence.</summary>
    private static int Place(int gray) => gray == 0 ? 0 : gray ^ Place(gray >> 1);

    /// <summary>The high bits choose the real part and the low bits the imaginary part, each by a Gray code.</summary>
    private static Complex[] Square(int bits)
    {
        int side = 1 << (bits / 2);
        return [.. Enumerable.Range(0, side * side).Select(label =>
            new Complex(2 * Place(label / side) - side + 1, 2 * Place(label % side) - side + 1))];
    }

    /// <summary>
    /// Gray codes for the ring and for the phase. The rings are as far apart as the points on the innermost, which maximises the least
    /// distance.
    /// </summary>
    private static Complex[] Rings(int ringBits, int phaseBits)
    {
        int phases = 1 << phaseBits;
        return [.. Enumerable.Range(0, phases << ringBits).Select(label =>
        {
            (double sin, double cos) = double.SinCosPi(2.0 * Place(label % phases) / phases);
            return new Complex(cos, sin) * (1 + 2 * double.SinPi(1.0 / phases) * Place(label / phases));
        })];
    }
}
