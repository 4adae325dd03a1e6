using Microsoft.Win32.SafeHandles;

namespace NftLinkSim.Journal;

/// <summary>Reads any number of segments, and keeps only a few of them open.</summary>
internal sealed class SegmentFiles : IDisposable
{
    public const int MaxOpen = 8;

    private readonly Dictionary<string, SafeFileHandle> _open = [];

    /// <summary>Fills the buffer; false if the file ends before that, or has been removed.</summary>
    public bool Read(string path, long position, Span<byte> buffer)
    {
        if (!_open.TryGetValue(path, out SafeFileHandle? file))
        {
            if (_open.Count == MaxOpen)
            {
                Dispose();
            }

            try
            {
                _open[path] = file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            }
            catch (FileNotFoundException)
            {
                return false;
            }
        }

        for (int read; !buffer.IsEmpty; buffer = buffer[read..], position += read)
        {
            if ((read = RandomAccess.Read(file, buffer, position)) == 0)
            {
                return false;
            }
        }

        return true;
    }

    public void Dispose()
    {
        foreach (SafeFileHandle file in _open.Values)
        {
            file.Dispose();
        }

        _open.Clear();
    }
}
