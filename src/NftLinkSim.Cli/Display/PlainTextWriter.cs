using System.Buffers;
using System.Globalization;
using System.Text;

namespace NftLinkSim.Cli.Display;

/// <summary>
/// Writes whatever would steer a terminal as <c>\u001B</c>, so that a name from someone else's file stays text.
/// That is JSON's escape too, so JSON passes through with its meaning unchanged.
/// </summary>
internal sealed class PlainTextWriter(TextWriter inner) : TextWriter(CultureInfo.InvariantCulture)
{
    // The control characters but tab and line feed; the line and paragraph separators; the overrides of the writing direction.
    private static readonly SearchValues<char> s_steering = SearchValues.Create(
    [
        .. Span('\0', '\b'), .. Span('\v', '\u001F'), .. Span('\u007F', '\u009F'), .. Span('\u2028', '\u202E'), .. Span('\u2066', '\u2069'),
    ]);

    public override Encoding Encoding => inner.Encoding;

    /// <summary>A text as it is shown within one line.</summary>
    public static string OneLine(string text) => Escape(text.ReplaceLineEndings(" ").Replace('\t', ' '));

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => inner.Write(Escape(value ?? ""));

    public override void WriteLine() => inner.WriteLine();

    public override void WriteLine(string? value) => inner.WriteLine(Escape(value ?? ""));

    public override void Flush() => inner.Flush();

    private static string Escape(string text)
    {
        if (!text.AsSpan().ContainsAny(s_steering))
        {
            return text;
        }

        var plain = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            bool steers = s_steering.Contains(text[i]) && !text.AsSpan(i).StartsWith("\r\n");
            _ = steers ? plain.Append(CultureInfo.InvariantCulture, $"\\u{(int)text[i]:X4}") : plain.Append(text[i]);
        }

        return plain.ToString();
    }

    private static char[] Span(char first, char last)
    {
        char[] span = new char[last - first + 1];
        for (int i = 0; i < span.Length; i++)
        {
            span[i] = (char)(first + i);
        }

        return span;
    }
}
