using System.Globalization;
using System.Text;

namespace NftLinkSim.Reports;

/// <summary>Numbers as they are printed, in any locale, and users' text made safe for HTML and XML.</summary>
internal static class Words
{
    /// <summary>So many significant digits, with a power of ten for what is very large or small.</summary>
    public static string Number(double value, int digits = 4)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : "–";
        }

        double rounded = double.Parse(value.ToString($"e{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Abs(rounded) is < 1e-3 or >= 1e6
            ? Scientific(value, digits)
            : rounded.ToString("0.###############", CultureInfo.InvariantCulture).Replace('-', '−');
    }

    public static string Scientific(double value, int digits = 3)
    {
        string[] parts = value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture).Split('e');
        return parts.Length == 2 ? $"{parts[0].Replace('-', '−')}×{Power(10, int.Parse(parts[1], CultureInfo.InvariantCulture))}" : "–";
    }

    public static string Power(int radix, int exponent) => Count(radix) +
        string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    // Adding 0 turns −0 into 0.
    public static string Fixed(double value) => (Math.Round(value, 2) + 0.0).ToString("F2", CultureInfo.InvariantCulture).Replace('-', '−');

    public static string Count(long count) =>
        count.ToString(count < 10_000 ? "D" : "N0", CultureInfo.InvariantCulture).Replace(',', '\u202F');

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>At most so many characters, of which the ends are kept, since they tell names apart.</summary>
    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : $"{text[..(length / 2)]}…{text[^((length - 1) / 2)..]}";

    /// <summary>Text for an element or an attribute. What XML forbids, or would reorder the text around it, becomes U+FFFD.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            _ = rune.Value switch
            {
                '<' => escaped.Append("&lt;"),
                '>' => escaped.Append("&gt;"),
                '&' => escaped.Append("&amp;"),
                '"' => escaped.Append("&quot;"),
                '\n' or '\t' or (>= ' ' and < 0x7F) => escaped.Append((char)rune.Value),
                < 0xA0 or 0xFFFE or 0xFFFF or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => escaped.Append('\uFFFD'),
                _ => escaped.Append(rune.ToString()),
            };
        }

        return escaped.ToString();
    }
}
