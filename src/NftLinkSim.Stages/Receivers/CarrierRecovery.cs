using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Phase tracking by a decision-directed Kalman smoother. Known bursts show how fast the phase drifts and how noisy it is, which sets
/// how far the smoother averages. A symbol's phase comes from the other symbols of its frame alone, so its own noise stays on it.
/// </summary>
internal sealed class CarrierRecovery
{
    private const int StepsInShortFrame = 8;

    private readonly Constellation _constellation;
    private readonly int _symbols;
    private readonly int _burstsPerFrame;

    // The phase is taken as constant over a step: a whole burst, or one of this many parts of it.
    private readonly int _parts;
    private PhaseDrift? _drift;

    public CarrierRecovery(IModulator modulator, SignalGrid grid, bool symbolsFollowInTime)
    {
        (_constellation, _symbols, _burstsPerFrame) = (modulator.Constellation, modulator.SymbolsPerBurst, grid.BurstsPerFrame);
        _parts = symbolsFollowInTime ? Math.Min(_symbols, (StepsInShortFrame + _burstsPerFrame - 1) / _burstsPerFrame) : 1;
    }

    /// <summary>The known bursts that <see cref="Train"/> needs.</summary>
    public int TrainingBursts => Math.Max(64 / _parts, 512 / _symbols);

    /// <summary>A frame of one step has no drift to follow, so there the laser's warning stands.</summary>
    public IReadOnlyCollection<string> MootWarnings => _parts * _burstsPerFrame > 1 ? [Laser.PhaseRestarts] : [];

    public bool FoundDrift => _drift is { Variance: > 0 };

    /// <summary>Learns the drift from known bursts, given frame after frame.</summary>
    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) => _drift = PhaseDrift.Fit(
    [
        .. sent.Zip(received)
            .SelectMany(pair => Enumerable.Range(0, _parts).Select(part => Measure(Correlate(pair.Second, part, pair.First, 1))))
            .Chunk(_parts * _burstsPerFrame),
    ]);

    /// <summary>Removes the phase from bursts, given frame after frame, and decides them again.</summary>
    /// <param name="bursts">The received bursts.</param>
    /// <param name="known">The same bursts as sent, in training; otherwise decisions stand for them.</param>
    public void Apply(IReadOnlyList<Burst> bursts, IReadOnlyList<Burst>? known = null)
    {
        for (int first = 0; _drift is not null && first < bursts.Count; first += _burstsPerFrame)
        {
            Smooth(_drift, [.. bursts.Skip(first).Take(_burstsPerFrame)], known?.Skip(first).Take(_burstsPerFrame).ToArray());
        }
    }

    private void Smooth(PhaseDrift drift, Burst[] frame, Burst[]? known)
    {
        var steps = new (PhaseEstimate FromEarlier, Complex Rotation, (Complex Sum, double Energy) Correlation)[frame.Length * _parts];
        PhaseEstimate expected = drift.First;
        for (int step = 0; step < steps.Length; step++)
        {
            // Decide with the expected phase, and once more with the phase that those decisions give.
            (Burst burst, Burst? sent, int part) = (frame[step / _parts], known?[step / _parts], step % _parts);
            Complex rotation = Undo(expected.With(Measure(Correlate(burst, part, sent, Undo(expected)))));
            steps[step] = (expected, rotation, Correlate(burst, part, sent, rotation));
            expected = drift.Predict(expected.With(Measure(steps[step].Correlation)), 1);
        }

        PhaseEstimate fromLater = default;
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            (Burst burst, Burst? sent, int part) = (frame[step / _parts], known?[step / _parts], step % _parts);
            (PhaseEstimate fromEarlier, Complex rotation, (Complex sum, double energy)) = steps[step];
            PhaseEstimate fromOtherSteps = fromEarlier.With(fromLater);
            for (int k = Start(part); k < Start(part + 1); k++)
            {
                Complex point = Point(burst, k, sent, rotation);
                PhaseEstimate fromThisStep = Measure((sum - burst.Symbols[k] * Complex.Conjugate(point), energy - point.Norm()));
                burst.Symbols[k] *= Undo(fromOtherSteps.With(fromThisStep));
                burst.Labels[k] = _constellation.Decide(burst.Symbols[k]);
            }

            fromLater = drift.Predict(fromLater.With(Measure((sum, energy))), -1);
        }
    }

    private static Complex Undo(PhaseEstimate estimate) => Complex.FromPolarCoordinates(1, -estimate.Phase);

    private int Start(int part) => part * _symbols / _parts;

    private Complex Point(Burst burst, int k, Burst? sent, Complex rotation) =>
        sent is null ? _constellation.Points[_constellation.Decide(burst.Symbols[k] * rotation)] : sent.Symbols[k];

    // Σr·conj(s) and Σ|s|² over one step.
    private (Complex Sum, double Energy) Correlate(Burst burst, int part, Burst? sent, Complex rotation)
    {
        (Complex sum, double energy) = (0, 0);
        for (int k = Start(part); k < Start(part + 1); k++)
        {
            Complex point = Point(burst, k, sent, rotation);
            (sum, energy) = (sum + burst.Symbols[k] * Complex.Conjugate(point), energy + point.Norm());
        }

        return (sum, energy);
    }

    // A lost symbol, which is 0, has no weight, and one that noise has made huge has no more than its point.
    private PhaseEstimate Measure((Complex Sum, double Energy) correlation) =>
        new(correlation.Sum.Phase, Math.Min(correlation.Sum.Magnitude, correlation.Energy) * _parts / _symbols);
}
