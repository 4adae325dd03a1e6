using System.Numerics;

namespace NftLinkSim.Abstractions;

/// <summary>
/// The alphabet of a modulator. A point's index is its label, and the label's binary digits are the bits that it carries.
/// </summary>
public sealed class Constellation
{
    private readonly Complex[] _points;

    /// <summary>Makes an alphabet of 2, 4, 8, … points, in the order of their labels.</summary>
    public Constellation(IEnumerable<Complex> points)
    {
        _points = [.. points];
        if (_points.Length < 2 || !BitOperations.IsPow2(_points.Length))
        {
            throw new ArgumentException($"A constellation has 2, 4, 8, … points, not {_points.Length}.", nameof(points));
        }
    }

    /// <summary>The points, by label.</summary>
    public IReadOnlyList<Complex> Points => _points;

    /// <summary>The number of bits in a label.</summary>
    public int BitsPerSymbol => BitOperations.Log2((uint)_points.Length);

    /// <summary>The label of the point nearest to a received symbol.</summary>
    public int Decide(Complex symbol)
    {
        (int best, double least) = (0, double.PositiveInfinity);
        for (int label = 0; label < _points.Length; label++)
        {
            Complex error = symbol - _points[label];
            double distance = error.Real * error.Real + error.Imaginary * error.Imaginary;
            if (distance < least)
            {
                (best, least) = (label, distance);
            }
        }

        return best;
    }
}
