using System.Text;

namespace NftLinkSim.Input;

/// <summary>The one place where a user's file is opened and its encoding is found.</summary>
internal static class TextFile
{
    public static FileStream Open(string path)
    {
        var place = new Place(path);
        if (Directory.Exists(path))
        {
            throw place.Error("", "This is a folder.", "Give the path of a file.");
        }

        try
        {
            return File.OpenRead(path);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw place.Error("", "There is no such file.", "Check the path.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw place.Error("", $"The file cannot be opened: {e.Message}", "Check its permissions and that no other program locks it.");
        }
    }

    /// <summary>Reads a file, or a pipe, of at most so many MiB.</summary>
    public static ArraySegment<byte> ReadBytes(string path, int maxMebibytes)
    {
        using FileStream file = Open(path);
        long limit = (long)maxMebibytes << 20;
        long length = file.CanSeek ? file.Length : 0;
        using var content = new MemoryStream(length <= limit ? (int)length : 0);
        byte[] buffer = new byte[1 << 16];
        while (Math.Max(length, content.Length) <= limit)
        {
            int count = file.Read(buffer);
            if (count == 0)
            {
                return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
            }

            content.Write(buffer, 0, count);
        }

        throw new Place(path).Error("", $"The file is larger than the limit of {maxMebibytes} MiB.", "Check that it is the right file.");
    }

    /// <summary>Decodes by the byte-order mark; without one, as UTF-32 or UTF-16 if it fits, or else as UTF-8 and Windows-1252.</summary>
    public static StreamReader Decode(ArraySegment<byte> bytes) =>
        new(new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count), Guess(bytes), detectEncodingFromByteOrderMarks: true, 1 << 16);

    private static Encoding Guess(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [not 0, 0, _, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.GetEncoding(Encoding.UTF8.CodePage, EncoderFallback.ReplacementFallback, new Windows1252Fallback()),
    };
}
