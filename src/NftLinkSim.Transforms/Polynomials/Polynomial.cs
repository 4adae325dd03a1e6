using System.Numerics;
using System.Runtime.CompilerServices;

namespace NftLinkSim.Transforms;

internal static class Polynomial
{
    /// <summary>p = Σpₙwⁿ and dp/dλ at w = e^(2iλh), by Horner's rule.</summary>
    [MethodImpl(Simd.Hot)]
    public static (Complex Value, Complex Slope) At(Split coefficients, Complex lambda, double step)
    {
        var rate = new Complex(0, 2 * step);
        Complex w = Complex.Exp(rate * lambda), value = 0, slope = 0;
        for (int n = coefficients.Length - 1; n >= 0; n--)
        {
            slope = slope * w + value;
            value = value * w + coefficients[n];
        }

        return (value, slope * w * rate);
    }
}
