using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Solves A_z = −(α/2)A − i(β₂/2)A_TT + (β₃/6)A_TTT + iγ|A|²A on a periodic frame, by the symmetric split-step Fourier method. The
/// error falls as 1/steps²; nothing checks it, so compare with twice the steps. With two polarisations, |A|² is the
/// power of both. It may be used by several threads.
/// </summary>
/// <remarks>Loss and gain are taken out as A = u·√(P(z)/P(0)), so each Kerr step has the exact weight ∫γP dz.</remarks>
public sealed class SplitStep
{
    // More tables than these would push the field out of the cache.
    private const int MaxTables = 5;

    // An observer sees the field at up to this many places in a span.
    private const int MaxLooks = 64;

    private readonly SignalGrid _grid;
    private readonly double _inputAmplitude = 1;
    private readonly double _noise;
    private readonly StepSchedule _schedule;
    private readonly FrequencyResponse[]? _filters;
    private readonly VariableDispersion? _variable;

    /// <summary>Goes forwards through a section: its fibre in equal steps, and then its lumped gain. It adds no noise.</summary>
    /// <param name="grid">The grid of the fields to send.</param>
    /// <param name="section">The fibre, whose coefficients may have either sign.</param>
    /// <param name="steps">The number of steps, from 1 on.</param>
    public SplitStep(SignalGrid grid, ChannelSection section, int steps)
        : this(grid, EqualSteps(section, steps))
    {
    }

    private SplitStep(SignalGrid grid, StepSchedule schedule, double inputAmplitude)
        : this(grid, schedule) => _inputAmplitude = inputAmplitude;

    internal SplitStep(SignalGrid grid, StepSchedule schedule)
    {
        ArgumentNullException.ThrowIfNull(grid);
        (_grid, _schedule, _noise) = (grid, schedule, schedule.Moves.Sum(move => move.Noise));
        _filters = Tables(grid, schedule.Moves);
        _variable = _filters is null ? VariableDispersion.For(grid) : null;
    }

    internal bool IsNoisy => _noise > 0;

    /// <summary>The number of Kerr rotations in a run.</summary>
    internal int Rotations => _schedule.Moves.Length - 1;

    /// <summary>The work of a run, in steps that have a table. One that computes its filter takes a quarter longer.</summary>
    internal double Work => _schedule.Moves.Length * (_filters is null ? 1.25 : 1);

    /// <summary>
    /// Goes backwards through a section, as digital back-propagation does: it takes off the lumped gain, and then solves the fibre with
    /// every coefficient negated. This undoes the same number of forward steps, to rounding.
    /// </summary>
    /// <param name="grid">The grid of the fields to send.</param>
    /// <param name="section">The fibre as the light went through it.</param>
    /// <param name="steps">The number of steps, from 1 on.</param>
    public static SplitStep Backward(SignalGrid grid, ChannelSection section, int steps)
    {
        ArgumentNullException.ThrowIfNull(section);
        var negated = new ChannelSection
        {
            Length = section.Length,
            Beta2 = new(-section.Beta2.SecondsSquaredPerMeter),
            Beta3 = new(-section.Beta3.SecondsCubedPerMeter),
            Gamma = new(-section.Gamma.PerWattMeter),
            Loss = new(-section.Loss.DecibelsPerMeter),
        };
        return new SplitStep(grid, EqualSteps(negated, steps), 1 / Math.Sqrt(section.Gain.Ratio));
    }

    /// <summary>Sends a field, in √W, through the section in place.</summary>
    /// <exception cref="ArgumentException">The field has another length or sample rate than the solver's grid.</exception>
    public void Apply(Field field)
    {
        Sampling.Require(field, _grid);
        double amplitude = _schedule.Moves.Length == 0 ? _inputAmplitude * _schedule.Amplitude : _inputAmplitude;
        if (amplitude != 1)
        {
            field.Scale(amplitude);
        }

        if (_schedule.Moves.Length > 0)
        {
            Run(field);
        }
    }

    /// <summary>Runs the schedule, which may hold distributed gain and noise; without a context, it adds no noise.</summary>
    [MethodImpl(Simd.Hot)]
    internal void Run(Field field, FrameContext? context = null, SpontaneousEmission? emission = null, Plates? plates = null)
    {
        RandomSource? noise = IsNoisy ? context?.Random : null;
        Action<Field>? observer = context?.WithinFiber;
        bool inPlace = noise is not null || observer is not null;
        bool hasY = field.Grid.Polarizations == 2;

        // The copies are spaced so that real and imaginary parts do not compete for the cache. Noise is added to the field itself.
        using var scratch = Scratch.Open();
        Split frameX = field.View(), frameY = hasY ? field.Polarization(1).View() : default;
        Split x = inPlace ? frameX : scratch.Take(field.Length), y = inPlace || !hasY ? frameY : scratch.Take(field.Length);
        VariableDispersion? variable = plates is null ? _variable : VariableDispersion.For(_grid);
        Split work = variable is null ? default : scratch.Take(field.Length);
        if (!inPlace)
        {
            frameX.CopyTo(x);
            frameY.CopyTo(y);
        }

        Integrals[] moves = _schedule.Moves;
        for (int index = 0; index < moves.Length; index++)
        {
            // The polarisation that was filtered last goes first in the next step, while it is still in the cache.
            Integrals move = moves[index];
            (Split first, Split second) = hasY && index % 2 == 1 ? (y, x) : (x, y);
            if (plates is not null)
            {
                variable!.Apply(x, y, move, plates, index == 0 ? 0 : _schedule.Ends[index - 1], _schedule.Ends[index], work);
            }
            else
            {
                _filters?[index].Apply(first);
                if (hasY)
                {
                    _filters?[index].Apply(second);
                }

                variable?.Apply(first, second, move.Second, move.Third, work);
            }

            if (move.Kerr != 0)
            {
                Kerr.Apply(x, y, move.Kerr);
            }

            if (move.Noise > 0 && noise is not null)
            {
                emission?.Add(field, noise, move.Noise, move.Noise / _noise);
            }

            if (observer is not null && index % (1 + moves.Length / MaxLooks) == 0)
            {
                observer(field);
            }
        }

        Pointwise.Scale(x, _schedule.Amplitude, frameX);
        Pointwise.Scale(y, _schedule.Amplitude, frameY);
        plates?.Rotation.Apply(field);
        GC.KeepAlive(field);
    }

    private static StepSchedule EqualSteps(ChannelSection section, int steps)
    {
        ArgumentNullException.ThrowIfNull(section);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(steps);
        return section.Length.Meters switch
        {
            0 => new StepSchedule([], Math.Sqrt(section.Gain.Ratio)),
            > 0 and < double.PositiveInfinity => Splitting.Plain.Schedule(new UniformProfile(section), steps),
            _ => throw new ArgumentException("The length is negative or not finite. To go back, use SplitStep.Backward.", nameof(section)),
        };
    }

    /// <summary>The filter of each move, or null if too many of them differ.</summary>
    private static FrequencyResponse[]? Tables(SignalGrid grid, Integrals[] moves)
    {
        List<(double Second, double Third)> kinds = [];
        foreach (Integrals move in moves)
        {
            if (!kinds.Contains((move.Second, move.Third)))
            {
                kinds.Add((move.Second, move.Third));
            }

            if (kinds.Count > MaxTables)
            {
                return null;
            }
        }

        FrequencyResponse[] tables = [.. kinds.Select(kind => FrequencyResponse.Dispersion(grid, kind.Second, kind.Third))];
        return Array.ConvertAll(moves, move => tables[kinds.IndexOf((move.Second, move.Third))]);
    }
}
