namespace NftLinkSim.Input;

/// <summary>
/// Reads a unit: symbols with SI prefixes and whole powers, multiplied, divided and bracketed, and the roots of lengths.
/// All that follows a slash is in the denominator, as in <c>ps/nm·km</c>;
/// the other reading would have another dimension, which the caller checks.
/// </summary>
internal sealed class UnitParser
{
    private const int LongestUnit = 64;
    private const string Typeset = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻\u00B5\u03BC·⋅∙•×{}[]";
    private const string Plain = "0123456789-uu*****()()";

    private static readonly Dictionary<string, Unit> s_symbols = ListSymbols();

    private readonly string _text;
    private int _at;

    private UnitParser(string text) => _text = text;

    private char Next => _at < _text.Length ? _text[_at] : '\0';

    /// <summary>The unit, or null if the text is none.</summary>
    public static Unit? Parse(string text)
    {
        if (text.Length > LongestUnit)
        {
            return null;
        }

        string plain = string.Concat(text.Select(c => Typeset.IndexOf(c) is >= 0 and int i ? Plain[i] : char.IsWhiteSpace(c) ? ' ' : c));
        var parser = new UnitParser(
            plain.Replace("**", "^", StringComparison.Ordinal).Replace("sqrt", "√", StringComparison.OrdinalIgnoreCase));
        Unit? unit = parser.ReadProduct();
        return parser._at == parser._text.Length ? unit : null;
    }

    private static Dictionary<string, Unit> ListSymbols()
    {
        (string Prefix, int Decade)[] prefixes =
        [
            ("a", -18), ("f", -15), ("p", -12), ("n", -9), ("u", -6), ("m", -3), ("c", -2),
            ("", 0), ("k", 3), ("M", 6), ("G", 9), ("T", 12),
        ];
        (string Symbol, Dimension Dimension)[] bases =
        [
            ("m", new(Meters: 1)), ("s", new(Seconds: 1)), ("sec", new(Seconds: 1)), ("W", new(Watts: 1)), ("rad", new(Radians: 1)),
            ("J", new(Watts: 1, Seconds: 1)), ("Hz", new(Seconds: -1)), ("Bd", new(Seconds: -1)), ("baud", new(Seconds: -1)),
        ];
        Dictionary<string, Unit> symbols = bases
            .SelectMany(_ => prefixes, (unit, prefix) => (prefix.Prefix + unit.Symbol, new Unit(unit.Dimension, prefix.Decade)))
            .ToDictionary();
        symbols["dB"] = new Unit(new Dimension(Decibels: 1));
        symbols["K"] = new Unit(new Dimension(Kelvins: 1));
        symbols["deg"] = symbols["°"] = new Unit(new Dimension(Radians: 1), 0, Math.PI / 180);
        return symbols;
    }

    // Another letter case is read only where it has one meaning (ghz, but not mw), and so are two symbols run together (Wkm).
    private static Unit? Find(string word)
    {
        if (s_symbols.TryGetValue(word, out Unit exact))
        {
            return exact;
        }

        Unit[] readings = [.. s_symbols.Where(symbol => symbol.Key.Equals(word, StringComparison.OrdinalIgnoreCase)).Select(s => s.Value)];
        if (readings.Length == 0)
        {
            readings =
            [
                .. Enumerable.Range(1, word.Length - 1)
                    .Where(cut => s_symbols.ContainsKey(word[..cut]) && s_symbols.ContainsKey(word[cut..]))
                    .Select(cut => s_symbols[word[..cut]].Times(s_symbols[word[cut..]], 1)),
            ];
        }

        return readings is [var only] ? only : null;
    }

    private Unit? ReadProduct()
    {
        (Unit product, int sign, bool isComplete) = (Unit.One, 1, false);
        if (Next == '1' && _text.AsSpan(_at + 1).TrimStart() is ['/', ..])
        {
            _at++;
        }

        while (Next is not ('\0' or ')'))
        {
            if (Take('/'))
            {
                (sign, isComplete) = (-1, false);
            }
            else if (!(Take(' ') || Take('*') || (isComplete && (Take('.') || Take('-')))))
            {
                if (ReadFactor() is not { } factor || ReadPower() is not var (power, isRoot)
                    || (isRoot ? factor.Root : factor) is not { } unit)
                {
                    return null;
                }

                (product, isComplete) = (product.Times(unit, sign * power), true);
            }
        }

        return isComplete ? product : null;
    }

    private Unit? ReadFactor()
    {
        if (Take('√'))
        {
            Take(' ');
            return ReadFactor()?.Root;
        }

        if (Take('('))
        {
            return ReadProduct() is { } inner && Take(')') ? inner : null;
        }

        int start = _at;
        while (char.IsLetter(Next) || Next == '°')
        {
            _at++;
        }

        return _at > start ? Find(_text[start.._at]) : null;
    }

    private (int Power, bool IsRoot)? ReadPower()
    {
        if (!Take('^') && _text.AsSpan(_at) is not ([>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..]))
        {
            return (1, false);
        }

        bool isBracketed = Take('(');
        int sign = Take('-') ? -1 : 1;
        bool isRoot = _text.AsSpan(_at) is ['0', '.', '5', ..] or ['1', '/', '2', ..];
        _at += isRoot ? 3 : 0;
        int? power = isRoot ? sign : char.IsAsciiDigit(Next) ? sign * (_text[_at++] - '0') : null;
        return power is not null && (!isBracketed || Take(')')) ? (power.Value, isRoot) : null;
    }

    private bool Take(char expected)
    {
        bool isThere = Next == expected;
        _at += isThere ? 1 : 0;
        return isThere;
    }
}
