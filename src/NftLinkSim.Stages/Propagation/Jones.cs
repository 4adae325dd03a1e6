using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>A 2×2 matrix that acts on the polarisation (x, y).</summary>
internal readonly record struct Jones(Complex XX, Complex XY, Complex YX, Complex YY)
{
    public static Jones Identity { get; } = new(1, 0, 0, 1);

    public static Jones operator *(Complex factor, Jones m) => new(factor * m.XX, factor * m.XY, factor * m.YX, factor * m.YY);

    public static Jones operator *(Jones a, Jones b) =>
        new(a.XX * b.XX + a.XY * b.YX, a.XX * b.XY + a.XY * b.YY, a.YX * b.XX + a.YY * b.YX, a.YX * b.XY + a.YY * b.YY);

    /// <summary>The refusal of a device that mixes x and y, for a signal that has no y.</summary>
    public static OptionException NeedsTwoPolarizations(string key, string device, string setting) =>
        new(key, $"{device} needs two polarisations, and the signal has one.",
            $"Set signal.polarizations: 2 (for a waveform, add the columns re_y and im_y), or remove {setting}.");

    /// <summary>A rotation that is uniform over all of them: a unit quaternion from four normal numbers.</summary>
    public static Jones RandomRotation(RandomSource random)
    {
        Complex a = new(random.NextGaussian(), random.NextGaussian()), b = new(random.NextGaussian(), random.NextGaussian());
        return 1 / double.Hypot(a.Magnitude, b.Magnitude) * new Jones(a, b, -Complex.Conjugate(b), Complex.Conjugate(a));
    }

    public (Complex X, Complex Y) Apply(Complex x, Complex y) => (XX * x + XY * y, YX * x + YY * y);

    /// <summary>Acts on a field of two polarisations in place.</summary>
    public void Apply(Field field)
    {
        using var scratch = Scratch.Open();
        Split x = field.View(), y = field.Polarization(1).View(), fromX = scratch.Take(field.Length);
        Pointwise.Scale(x, YX, fromX);
        Pointwise.Scale(x, XX, x);
        Pointwise.ScaleAdd(y, XY, x, x);
        Pointwise.ScaleAdd(y, YY, fromX, y);
        GC.KeepAlive(field);
    }
}
