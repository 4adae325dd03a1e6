using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Measures the split step's error by doubling the steps, and finds the number that meets a tolerance.</summary>
internal static class StepControl
{
    /// <summary>The relative L2 error of a field after so many steps: 4/3 of its distance from the field after twice as many.</summary>
    public static double Error(Field input, Func<int, SplitStep> solver, int steps) =>
        Error(After(input, solver(steps)), steps, After(input, solver(2 * steps)), 2 * steps);

    /// <summary>The relative L2 error of a field, from the same field with another number of steps: errors go as 1/steps².</summary>
    public static double Error(Field field, int steps, Field other, int otherSteps) =>
        Distance(field, other) / Math.Abs(1 - Math.Pow((double)steps / otherSteps, 2));

    /// <summary>A copy of the field after a span without its noise.</summary>
    public static Field After(Field input, SplitStep solver)
    {
        var output = new Field(input.Grid);
        input.CopyTo(output);
        solver.Run(output);
        return output;
    }

    /// <summary>The steps that should bring an error down to the tolerance, with a margin.</summary>
    public static double Needed(int steps, double error, double tolerance) => Math.Ceiling(steps * 1.1 * Math.Sqrt(error / tolerance));

    /// <summary>The steps that meet the tolerance, and the error reached: more than the tolerance only if rounding prevents it.</summary>
    public static (int Steps, double Error) Choose(Field input, Func<int, SplitStep> solver, int steps, double tolerance)
    {
        while (true)
        {
            double error = Error(input, solver, steps);
            if (!(error > tolerance) || error < 1e-15 * steps || steps >= SpanOptions.MaxSteps)
            {
                return (steps, error);
            }

            // The error falls as 1/steps² once the steps resolve the dispersion; before that the prediction is not trusted far.
            steps = (int)Math.Min(SpanOptions.MaxSteps, Math.Min(8.0 * steps, Needed(steps, error, tolerance)));
        }
    }

    [MethodImpl(Simd.Hot)]
    private static double Distance(Field field, Field reference)
    {
        double sum = 0;
        ReadOnlySpan<double> re = field.Re, im = field.Im, referenceRe = reference.Re, referenceIm = reference.Im;
        for (int n = 0; n < re.Length; n++)
        {
            sum += (re[n] - referenceRe[n]) * (re[n] - referenceRe[n]) + (im[n] - referenceIm[n]) * (im[n] - referenceIm[n]);
        }

        return sum == 0 ? 0 : Math.Sqrt(sum / (reference.MeanPower().Watts * re.Length));
    }
}
