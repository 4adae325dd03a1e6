using System.Globalization;
using System.Numerics;

namespace NftLinkSim.Transforms;

/// <summary>Numbers in messages, the same under any locale.</summary>
internal static class Text
{
    public static string Of(double value, int digits = 3)
    {
        double size = Math.Abs(value);
        string format = size != 0 && size is < 1e-3 or >= 1e9 ? "0.#e0" : size >= Math.Pow(10, digits) - 0.5 ? "0" : $"G{digits}";
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    public static string Of(Complex value)
    {
        double re = Math.Abs(value.Real) < 1e-6 * Math.Abs(value.Imaginary) ? 0 : value.Real;
        return re == 0
            ? $"{Of(value.Imaginary, 5)}i"
            : $"{Of(re, 5)}{(value.Imaginary < 0 ? '-' : '+')}{Of(Math.Abs(value.Imaginary), 5)}i";
    }
}
