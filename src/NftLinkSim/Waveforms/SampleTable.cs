using System.Numerics;
using NftLinkSim.Input;

namespace NftLinkSim.Waveforms;

/// <summary>The rows of a file as they were read, each able to name itself in a message.</summary>
internal sealed class SampleTable(string path, string axis)
{
    private readonly List<int?> _lines = [];

    public string Path { get; } = path;

    public string Axis { get; } = axis;

    public SampleColumns Columns { get; set; } = new(0, 1, 2);

    public List<double> Positions { get; } = [];

    public List<Complex> Values { get; } = [];

    /// <summary>Empty for one polarisation.</summary>
    public List<Complex> ValuesY { get; } = [];

    /// <summary>Adds a row, with its line if the file is text, and its y if there are two polarisations.</summary>
    public void Add(double position, Complex value, int? line, Complex? y = null)
    {
        if (Values.Count == WaveformFile.MaxSamples)
        {
            throw WaveformFile.TooManySamples(Path);
        }

        Positions.Add(position);
        Values.Add(value);
        _lines.Add(line);
        if (y is not null)
        {
            ValuesY.Add(y.Value);
        }

        string? column = !double.IsFinite(position) ? Axis
            : !double.IsFinite(value.Real) ? "re"
            : !double.IsFinite(value.Imaginary) ? "im"
            : !double.IsFinite(y?.Real ?? 0) ? "re_y"
            : !double.IsFinite(y?.Imaginary ?? 0) ? "im_y"
            : null;
        if (column is not null)
        {
            throw Error(Values.Count - 1, column, "the value is missing, NaN or infinite.", "Give every sample a finite value.");
        }
    }

    /// <summary>A mistake in the row at an index from 0. The problem continues the sentence "In row 7, …".</summary>
    public InputException Error(int row, string column, string problem, string remedy) =>
        new Place(Path, _lines[row]).Error(column, $"In row {row + 1}, {problem}", remedy);
}
