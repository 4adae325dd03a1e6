using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Stages;

/// <summary>A constellation that is written as its points, such as <c>[1, 1i, -1i, -1]</c>.</summary>
internal static partial class PointList
{
    private const string Key = "constellation";
    private const string Number = @"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?";
    private const int MaxPoints = 4096;

    /// <summary>The points, scaled so that no real or imaginary part is above 1; null if the text is not in brackets.</summary>
    /// <exception cref="OptionException">The list is no constellation.</exception>
    public static Complex[]? Read(string text)
    {
        if (string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))) is not ['[', .. var items, ']'])
        {
            return null;
        }

        Complex[] points = items.Length == 0 ? [] : [.. items.Split(',').Select(Point)];
        if (points.Length is < 2 or > MaxPoints || !BitOperations.IsPow2(points.Length))
        {
            throw new OptionException(Key, $"The list has {points.Length} {(points.Length == 1 ? "point" : "points")}.",
                $"List 2, 4, 8, … or {MaxPoints} points, so that each carries a whole number of bits.");
        }

        var seen = new HashSet<Complex>();
        if (Array.FindIndex(points, point => !seen.Add(point)) is >= 0 and int twice)
        {
            throw new OptionException($"{Key}.{twice}", "The point is repeated.", "List each point once.");
        }

        double largest = points.Max(point => Math.Max(Math.Abs(point.Real), Math.Abs(point.Imaginary)));
        return Array.ConvertAll(points, point => point / largest);
    }

    private static Complex Point(string text, int index)
    {
        Match match = ComplexNumber().Match(text);
        double Part(string name) => match.Groups[name] is not { Success: true, Value: var digits } ? 0
            : double.Parse(digits is "" or "+" or "-" ? digits + "1" : digits, CultureInfo.InvariantCulture);
        var point = new Complex(Part("re"), Part("im"));
        return match.Length > 0 && Complex.IsFinite(point)
            ? point
            : throw new OptionException($"{Key}.{index}", $"'{text}' is not a finite complex number.", "Write one such as 1-0.5i or 1.");
    }

    [GeneratedRegex($@"^((?<re>[-+]?{Number})(?=[-+]|\z))?((?<im>[-+]?({Number})?)[ij])?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex ComplexNumber();
}
