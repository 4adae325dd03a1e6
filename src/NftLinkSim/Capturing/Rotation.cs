using System.Numerics;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Capturing;

/// <summary>
/// The phase and polarisation rotation that best turn a known waveform w into a received one y: the unitary factor of the matrix Σy·w†.
/// Noise in y does not bias it, nor <see cref="Overlap"/>.
/// </summary>
internal readonly struct Rotation
{
    private readonly Complex _xx, _xy, _yx, _yy;

    /// <summary>Takes the entries of Σy·w†. With one polarisation, all but the first are zero.</summary>
    public Rotation(Complex xx, Complex xy, Complex yx, Complex yy)
    {
        Complex determinant = xx * yy - xy * yx, phase = Complex.FromPolarCoordinates(1, determinant.Phase);
        Overlap = Math.Sqrt(Sums.Norm(xx) + Sums.Norm(xy) + Sums.Norm(yx) + Sums.Norm(yy) + 2 * determinant.Magnitude);
        double scale = Overlap > 0 ? 1 / Overlap : 0;
        (_xx, _xy) = (scale * (xx + phase * Complex.Conjugate(yy)), scale * (xy - phase * Complex.Conjugate(yx)));
        (_yx, _yy) = (scale * (yx - phase * Complex.Conjugate(xy)), scale * (yy + phase * Complex.Conjugate(xx)));
    }

    /// <summary>Σy·w* once the rotation is undone, which is the gain times the energy of w.</summary>
    public double Overlap { get; }

    public static Rotation Between(Field known, Field received, Range range)
    {
        Complex Entry(int p, int q) => Math.Max(p, q) < known.Grid.Polarizations
            ? Sums.Dot(received.Polarization(p), known.Polarization(q), range)
            : Complex.Zero;
        return new(Entry(0, 0), Entry(0, 1), Entry(1, 0), Entry(1, 1));
    }

    /// <summary>What polarisation <paramref name="p"/> receives of a pair that was sent.</summary>
    public Complex Apply(int p, Complex x, Complex y) => p == 0 ? _xx * x + _xy * y : _yx * x + _yy * y;

    /// <summary>Turns the first samples of a field back, and multiplies them by a factor.</summary>
    public void Undo(Field field, int count, double factor)
    {
        (Complex xx, Complex xy) = (factor * Complex.Conjugate(_xx), factor * Complex.Conjugate(_yx));
        (Complex yx, Complex yy) = (factor * Complex.Conjugate(_xy), factor * Complex.Conjugate(_yy));
        Field? second = field.Grid.Polarizations == 2 ? field.Polarization(1) : null;
        for (int n = 0; n < count; n++)
        {
            (Complex x, Complex y) = (field[n], second?[n] ?? Complex.Zero);
            field[n] = xx * x + xy * y;
            second?[n] = yx * x + yy * y;
        }
    }
}
