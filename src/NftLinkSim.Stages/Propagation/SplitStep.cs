using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Runs a <see cref="StepSchedule"/> for A_z = ((g − α)/2)A − i(β₂/2)A_TT + (β₃/6)A_TTT + iγ|A|²A + noise. Loss and gain are taken out as
/// A = u·√(P(z)/P(0)), so each Kerr step has the exact weight ∫γP dz.
/// </summary>
internal sealed unsafe class SplitStep
{
    // More tables than these would push the field out of the cache.
    private const int MaxTables = 5;

    // An observer sees the field at up to this many places in a span.
    private const int MaxLooks = 64;

    private readonly double _noise;
    private readonly StepSchedule _schedule;
    private readonly FrequencyResponse[]? _filters;
    private readonly VariableDispersion? _variable;

    /// <summary>Equal symmetric steps through uniform fibre, whose coefficients may have either sign.</summary>
    public SplitStep(SignalGrid grid, ChannelSection fiber, int steps)
        : this(grid, Splitting.Plain.Schedule(new UniformProfile(fiber), steps))
    {
    }

    public SplitStep(SignalGrid grid, StepSchedule schedule)
    {
        (_schedule, _noise) = (schedule, schedule.Moves.Sum(move => move.Noise));
        _filters = Tables(grid, schedule.Moves);
        _variable = _filters is null ? VariableDispersion.For(grid) : null;
    }

    public bool IsNoisy => _noise > 0;

    /// <summary>The work of a run, in steps that have a table. One that computes its filter takes a quarter longer.</summary>
    public double Work => _schedule.Moves.Length * (_filters is null ? 1.25 : 1);

    /// <summary>Sends a frame through the span; without a context, it adds no noise.</summary>
    [MethodImpl(Simd.Hot)]
    public void Run(Field field, FrameContext? context = null, SpontaneousEmission? emission = null)
    {
        RandomSource? noise = IsNoisy ? context?.Random : null;
        Action<Field>? observer = context?.WithinFiber;
        bool inPlace = noise is not null || observer is not null;
        fixed (double* re = field.Re, im = field.Im)
        {
            // The copy is spaced so that its real and imaginary parts do not compete for the cache. Noise is added to the field itself.
            using var scratch = Scratch.Open();
            Split frame = new(re, im, field.Length), samples = inPlace ? frame : scratch.Take(field.Length);
            Split work = _variable is null ? default : scratch.Take(field.Length);
            if (!inPlace)
            {
                frame.CopyTo(samples);
            }

            Integrals[] moves = _schedule.Moves;
            for (int index = 0; index < moves.Length; index++)
            {
                Integrals move = moves[index];
                _filters?[index].Apply(samples);
                _variable?.Apply(samples, move.Second, move.Third, work);
                if (move.Kerr != 0)
                {
                    Simd.For(samples.Length, new Kerr(samples, move.Kerr));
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

            Pointwise.Scale(samples, _schedule.Amplitude, frame);
        }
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
