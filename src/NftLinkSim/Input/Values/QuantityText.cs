using System.Globalization;
using System.Text.RegularExpressions;
using NftLinkSim.Abstractions;

namespace NftLinkSim.Input;

/// <summary>Converts between a number with a unit and the value in base units, for one kind of quantity.</summary>
internal sealed partial class QuantityText
{
    private const string Dbm = "dBm";

    private readonly (string Name, Unit Unit)[] _linear;
    private readonly Dimension _dimension;

    public QuantityText(IReadOnlyList<string> units)
    {
        Units = units;
        _linear =
        [
            .. units.Select(name => name == Dbm ? "mW" : name).Select(name =>
                (name, UnitParser.Parse(name) ?? throw new NotSupportedException($"{name} is no unit made of m, s, W, K, rad and dB."))),
        ];
        _dimension = _linear[0].Unit.Dimension;
    }

    public IReadOnlyList<string> Units { get; }

    private bool IsPower => _dimension == new Dimension(Watts: 1);

    /// <exception cref="OptionException">The text is no such quantity.</exception>
    public double Parse(string text)
    {
        Match match = NumberAndUnit().Match(NumberText.PlainMinus(text).Trim());
        (string digits, string symbol) = (match.Groups["digits"].Value, match.Groups["unit"].Value);

        // A remedy never puts the number on another unit: whoever copied it would get another value, and no message.
        string remedy = $"Give it in {string.Join(" or ", Units)}.";
        if (!match.Success || symbol.StartsWith(','))
        {
            throw ScalarKind.NotA("a number with a unit", text, remedy);
        }

        int exponent = match.Groups["exponent"] is { Success: true } group ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 0;
        double Shifted(int decades) =>
            double.Parse(FormattableString.Invariant($"{digits}e{exponent + decades}"), CultureInfo.InvariantCulture);

        if (symbol.Length == 0)
        {
            // A bare 0 for a power could be 0 W or 0 dBm.
            return Shifted(0) == 0 && !IsPower
                ? 0
                : throw new OptionException("", $"{Spelling.Quote(text)} has no unit.", remedy + Conversion(Shifted(0), Unit.One));
        }

        if (IsPower && symbol.ToUpperInvariant() is "DBM" or "DBW")
        {
            return Power.FromDbm(Shifted(0) + (symbol[2] is 'w' or 'W' ? 30 : 0)).Watts;
        }

        Unit unit = UnitParser.Parse(symbol) ?? throw new OptionException("", $"{Spelling.Quote(symbol)} is not a known unit.", remedy);

        // γ is also quoted in rad/(W·km). Elsewhere radians count: rad/s is not Hz.
        bool fits = unit.Dimension == _dimension || (_dimension.Watts == -1 && unit.Dimension == _dimension with { Radians = 1 });
        return fits
            ? Shifted(unit.Decade) * unit.Factor
            : throw new OptionException("", $"{Spelling.Quote(symbol)} is the wrong kind of unit for this key.",
                remedy + Conversion(Shifted(unit.Decade) * unit.Factor, unit));
    }

    /// <summary>The number of some unit that a value was most likely typed as; null for the dBm of no power.</summary>
    public static double? In(string name, double value)
    {
        if (name == Dbm)
        {
            double level = new Power(value).Dbm, rounded = Math.Round(level, 9) + 0.0;
            return !double.IsFinite(level) ? null : Power.FromDbm(rounded).Watts == value ? rounded : level;
        }

        Unit unit = UnitParser.Parse(name)!.Value;
        double shifted = double.Parse(NumberText.Format(value, -unit.Decade), CultureInfo.InvariantCulture);
        return unit.Factor == 1 ? shifted : Math.Round(shifted / unit.Factor, 12);
    }

    /// <summary>Writes the value in the first usual unit that suits its size and reads back to the same bits.</summary>
    public string Format(double value)
    {
        if (Units[0] == Dbm && value > 0 && Math.Round(new Power(value).Dbm, 9) + 0.0 is var level && Power.FromDbm(level).Watts == value)
        {
            return $"{NumberText.Format(level)} {Dbm}";
        }

        // √km is no power of ten of √m, so the number is written in it only if it reads back.
        if (!double.IsInteger(_dimension.Meters) && In(Units[0], value) is { } number && double.IsFinite(number)
            && $"{NumberText.Format(number)} {Units[0]}" is var typed && Parse(typed) == value)
        {
            return typed;
        }

        double DecadesOutOfRange(Unit unit) =>
            value == 0 ? 0 : Math.Max(0, Math.Abs(Math.Log10(Math.Abs(value)) - unit.Decade - 1.5) - 2.5);

        // A unit that is no power of ten of the base unit, such as the degree, would round the value.
        (string name, Unit unit) = _linear.OrderBy(usual => usual.Unit.Factor != 1).ThenBy(usual => DecadesOutOfRange(usual.Unit)).First();
        return unit.Factor == 1 ? $"{NumberText.Format(value, -unit.Decade)} {name}" : $"{NumberText.Format(value)} {BaseUnit()}";
    }

    [GeneratedRegex(@"^(?<digits>[-+]?([0-9]+\.?[0-9]*|\.[0-9]+))([eE](?<exponent>[-+]?[0-9]{1,4}))?\s*(?<unit>.*)",
        RegexOptions.Singleline)]
    private static partial Regex NumberAndUnit();

    /// <summary>A sentence that converts a value of a related kind, given in base units, or nothing if its meaning is not clear.</summary>
    private string Conversion(double value, Unit unit)
    {
        const double LightSpeed = 299_792_458, Wavelength = 1550e-9;
        const double Beta2PerD = -Wavelength * Wavelength / (2 * Math.PI * LightSpeed);
        Dimension beta2 = new(Meters: -1, Seconds: 2), d = new(Meters: -2, Seconds: 1), given = unit.Dimension;
        (string meaning, double converted) =
            _dimension == new Dimension(Meters: -1, Decibels: 1) && given == new Dimension(Meters: -1)
                ? ("If this is α in P(z) = P(0)·exp(−αz), it is", 10 / Math.Log(10) * value)
            : _dimension == new Dimension(Decibels: 1) && given == default ? ("If this is a ratio of powers, it is", 10 * Math.Log10(value))
            : _dimension == new Dimension(Seconds: -1) && given == _dimension with { Radians = 1 }
                ? ("This angular frequency is", value / (2 * Math.PI))
            : _dimension == beta2 && given == d ? ("If this is D at 1550 nm, β₂ is", value * Beta2PerD)
            : _dimension == d && given == beta2 ? ("If this is β₂ at 1550 nm, D is", value / Beta2PerD)
            : ("", double.NaN);
        return double.IsFinite(converted)
            ? $" {meaning} {Format(double.Parse(converted.ToString("E2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))}."
            : "";
    }

    private string BaseUnit()
    {
        (double meters, int seconds, int watts, int radians, int decibels, int kelvins) = _dimension;
        (string Symbol, double Power)[] powers =
            [("rad", radians), ("dB", decibels), ("K", kelvins), ("W", watts), ("s", seconds), ("m", meters)];
        return string.Join(' ', powers.Where(p => p.Power != 0)
            .Select(p => p.Power == 1 ? p.Symbol : $"{p.Symbol}^{NumberText.Format(p.Power)}"));
    }
}
