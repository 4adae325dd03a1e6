using System.Globalization;
using System.Numerics;

namespace NftLinkSim.Input;

/// <summary>Real and complex numbers as text, the same under every locale. What is written reads back to the same bits.</summary>
internal static class NumberText
{
    /// <summary>Replaces the minus signs of typeset text with the keyboard's.</summary>
    public static string PlainMinus(string text) => text.Replace('\u2212', '-').Replace('\u2013', '-').Replace('\u2011', '-');

    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    /// <summary>Reads <c>0.2+0.45i</c>: either part alone or first, with j or im, with spaces or in brackets.</summary>
    public static bool TryParseComplex(ReadOnlySpan<char> text, out Complex value)
    {
        text = text.Trim();

        // Julia writes the exponent of a single-precision number with f, as in 2.5f-3.
        text = text.IndexOf('f') is > 0 and int f && char.IsAsciiDigit(text[f - 1]) ? text.ToString().Replace('f', 'e') : text;

        // A real number in brackets is how some spreadsheets show a negative one.
        text = text is ['(', .. var inner, ')'] && inner.ContainsAny("ijIJ") ? inner.Trim() : text;
        int split = 1;
        while (split < text.Length && !(text[split] is '+' or '-' && text[split - 1] is not ('e' or 'E')))
        {
            split++;
        }

        value = default;
        split = Math.Min(split, text.Length);
        if (!TryParseTerm(text[..split], out double first, out bool firstIsImaginary))
        {
            return false;
        }

        double second = 0;
        if (split < text.Length && (!TryParseTerm(text[split..], out second, out bool isImaginary) || isImaginary == firstIsImaginary))
        {
            return false;
        }

        value = firstIsImaginary ? new Complex(second, first) : new Complex(first, second);
        return true;
    }

    /// <summary>Reads <c>(0.2,0.45)</c>, as C++ and Octave write a complex number.</summary>
    public static bool TryParsePair(ReadOnlySpan<char> text, out Complex value)
    {
        (double real, double imaginary) = (0, 0);
        bool isPair = text is ['(', .. var inner, ')'] && inner.IndexOf(',') is > 0 and int comma
            && TryParse(inner[..comma], out real) && TryParse(inner[(comma + 1)..], out imaginary);
        value = new Complex(real, imaginary);
        return isPair;
    }

    /// <summary>The shortest digits of a number, with the point moved so many places to the right, which rounds nothing.</summary>
    public static string Format(double value, int shift = 0)
    {
        string shortest = value.ToString("R", CultureInfo.InvariantCulture);
        if (value == 0 || !double.IsFinite(value))
        {
            return shortest;
        }

        string[] parts = shortest.TrimStart('-').Split('E');
        string[] halves = parts[0].Split('.');
        string padded = string.Concat(halves);
        string digits = padded.Trim('0');
        int point = halves[0].Length - (padded.Length - padded.TrimStart('0').Length) + shift
            + (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        return (value < 0 ? "-" : "") + point switch
        {
            < -3 or > 9 => FormattableString.Invariant($"{digits.Insert(1, ".").TrimEnd('.')}e{point - 1}"),
            <= 0 => $"0.{new string('0', -point)}{digits}",
            _ => digits.PadRight(point, '0').Insert(point, ".").TrimEnd('.'),
        };
    }

    public static string Format(Complex value) =>
        BitConverter.DoubleToInt64Bits(value.Imaginary) == 0 ? Format(value.Real)
        : BitConverter.DoubleToInt64Bits(value.Real) == 0 ? $"{Format(value.Imaginary)}i"
        : $"{Format(value.Real)}{(double.IsNegative(value.Imaginary) ? "" : "+")}{Format(value.Imaginary)}i";

    private static bool TryParseTerm(ReadOnlySpan<char> text, out double value, out bool isImaginary)
    {
        // printf("%g+%gi") writes 1+-2i.
        text = text.Trim();
        text = text is ['+', .. var rest] ? rest.TrimStart() : text;
        bool isNegative = text is ['-', ..];
        text = isNegative ? text[1..].TrimStart() : text;

        // Julia writes 2.0im.
        text = text is [.., 'i', 'm'] ? text[..^1] : text;
        isImaginary = text is [.., 'i' or 'j' or 'I' or 'J'];
        value = 1;
        bool isNumber = isImaginary && text.Length == 1
            || (text is not ['+' or '-', ..] && TryParse(isImaginary ? text[..^1].TrimEnd("* ") : text, out value));
        value = isNegative ? -value : value;
        return isNumber;
    }
}
