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

    /// <summary>Adds a row, with its line if the file is text.</summary>
    public void Add(double position, Complex value, int? line)
    {
        if (Values.Count == WaveformFile.MaxSamples)
        {
            throw WaveformFile.TooManySamples(Path);
        }

        Positions.Add(position);
        Values.Add(value);
        _lines.Add(line);
        string? column = !double.IsFinite(position) ? Axis
            : !double.IsFinite(value.Real) ? "re"
            : !double.IsFinite(value.Imaginary) ? "im"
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
