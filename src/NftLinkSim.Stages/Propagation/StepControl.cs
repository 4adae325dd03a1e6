using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>Measures the split step's error by doubling the steps, and finds the number that meets a tolerance.</summary>
internal static class StepControl
{
    /// <summary>The relative L2 error of a field after so many steps: 4/3 of its distance from the field after twice as many.</summary>
    public static double Error(Field input, Func<int, SplitStep> solver, int steps)
    {
        Field rough = new(input.Grid), fine = new(input.Grid);
        input.CopyTo(rough);
        input.CopyTo(fine);
        solver(steps).Run(rough);
        solver(2 * steps).Run(fine);
        return 4.0 / 3 * Distance(rough, fine);
    }

    /// <summary>The steps that meet the tolerance, and the error reached: more than the tolerance only if rounding prevents it.</summary>
    public static (int Steps, double Error) Choose(Field input, Func<int, SplitStep> solver, int steps, double tolerance)
    {
        while (true)
        {
            double error = Error(input, solver, steps);
            if (!(error > tolerance) || error < 1e-15 * steps || steps >= FiberOptions.MaxSteps)
            {
                return (steps, error);
            }

            // The error falls as 1/steps² once the steps resolve the dispersion; before that the prediction is not trusted far.
            steps = (int)Math.Min(FiberOptions.MaxSteps, Math.Ceiling(steps * Math.Min(8, 1.1 * Math.Sqrt(error / tolerance))));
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
