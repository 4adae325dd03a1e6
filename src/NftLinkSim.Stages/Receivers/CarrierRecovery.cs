using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// Phase tracking by a decision-directed Kalman smoother. Known bursts show how fast the phase drifts and how noisy it is, which sets
/// how far the smoother averages. A symbol's phase comes from the other symbols of its frame alone, so its own noise stays on it.
/// Both polarisations come from one laser, and so share one phase.
/// </summary>
internal sealed class CarrierRecovery
{
    private const int StepsInShortFrame = 8;

    private readonly SymbolDecider _decider;
    private readonly double[] _weights;
    private readonly int _symbols;
    private readonly int _burstsPerFrame;

    // The phase is taken as constant over a step: a whole burst, or one of this many parts of it.
    private readonly int _parts;

    // For each part, the places of its symbols in a burst.
    private readonly int[][] _places;
    private PhaseDrift? _drift;

    public CarrierRecovery(IModulator modulator, SignalGrid grid, bool symbolsFollowInTime, int mostSlotsInStep = int.MaxValue)
    {
        (_decider, _symbols, _burstsPerFrame) = (new SymbolDecider(modulator.Groups), modulator.SymbolsPerBurst, grid.BurstsPerFrame);
        _weights = new double[_symbols];
        int slots = symbolsFollowInTime ? _symbols / grid.Polarizations : 1;
        _parts = Math.Min(slots, Math.Max(slots / mostSlotsInStep, (StepsInShortFrame + _burstsPerFrame - 1) / _burstsPerFrame));
        _places = [.. Enumerable.Range(0, _parts).Select(part => Enumerable.Range(0, _symbols)
            .Where(k => k % slots >= part * slots / _parts && k % slots < (part + 1) * slots / _parts).ToArray())];
    }

    /// <summary>For each step of a burst, the places of its symbols.</summary>
    public IReadOnlyList<int[]> Places => _places;

    /// <summary>
    /// Whether it is trained on the one frame that it corrects. The learnt phase at the start is then ignored, for it holds the symbols'
    /// own noise, and the noise is measured on the symbols, for the phases are too few.
    /// </summary>
    public bool LearnsFromOneFrame { get; init; }

    /// <summary>The known bursts that <see cref="Train"/> needs.</summary>
    public int TrainingBursts => Math.Max(64 / _parts, 512 / _symbols);

    /// <summary>A frame of one step has no drift to follow, so there the laser's warning stands.</summary>
    public IReadOnlyCollection<string> MootWarnings => _parts * _burstsPerFrame > 1 ? [Laser.PhaseRestarts] : [];

    public bool FoundDrift => _drift is { Variance: > 0 };

    /// <summary>Learns the drift, and each group's noise, from known bursts given frame after frame.</summary>
    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received)
    {
        Array.Fill(_weights, 1);
        FitDrift(sent, received);
        if (_decider.GroupCount > 1 || _decider.IsShaped)
        {
            Burst[] derotated = ReceiverTraining.Copy(received);
            Apply(derotated, sent);
            _decider.Train(sent, derotated);
        }

        if (_decider.GroupCount > 1)
        {
            // Each symbol counts by the inverse of its group's noise variance. The mean weight stays 1.
            double[] precisions = [.. _weights.Select((_, k) => 1 / (_decider.Variance(_decider.GroupOf(k)) + 1e-12))];
            double mean = precisions.Average();
            Array.ConvertAll(precisions, precision => precision / mean).CopyTo(_weights, 0);
            FitDrift(sent, received);
        }
    }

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

    private void FitDrift(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) => _drift = PhaseDrift.Fit(
    [
        .. sent.Zip(received)
            .SelectMany(pair => Enumerable.Range(0, _parts).Select(part => Measure(Correlate(pair.Second, part, pair.First, 1))))
            .Chunk(_parts * _burstsPerFrame),
    ], LearnsFromOneFrame ? PhaseNoise(sent, received) : null);

    // The variance of a step's phase. Noise is alike in both quadratures, so it is measured along the symbols, where no phase adds to it.
    private double PhaseNoise(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received) => 1e-12 + (double)_parts / _symbols * sent
        .Zip(received, (s, r) => _weights
            .Select((weight, k) => weight * Math.Min(1, Math.Pow(r.Symbols[k].Magnitude - s.Symbols[k].Magnitude, 2))).Average())
        .Average();

    private void Smooth(PhaseDrift drift, Burst[] frame, Burst[]? known)
    {
        var steps = new (PhaseEstimate FromEarlier, Complex Rotation, (Complex Sum, double Energy) Correlation)[frame.Length * _parts];
        PhaseEstimate expected = LearnsFromOneFrame ? new(drift.Start, 1e-9) : drift.First;
        for (int step = 0; step < steps.Length; step++)
        {
            // Decide with the expected phase, and once more with the phase that those decisions give.
            (Burst burst, Burst? sent, int part) = (frame[step / _parts], known?[step / _parts], step % _parts);
            Complex rotation = Derotation(expected.With(Measure(Correlate(burst, part, sent, Derotation(expected)))));
            steps[step] = (expected, rotation, Correlate(burst, part, sent, rotation));
            expected = drift.Predict(expected.With(Measure(steps[step].Correlation)), 1);
        }

        PhaseEstimate fromLater = default;
        for (int step = steps.Length - 1; step >= 0; step--)
        {
            (Burst burst, Burst? sent, int part) = (frame[step / _parts], known?[step / _parts], step % _parts);
            (PhaseEstimate fromEarlier, Complex rotation, (Complex sum, double energy)) = steps[step];
            PhaseEstimate fromOtherSteps = fromEarlier.With(fromLater);
            foreach (int k in _places[part])
            {
                Complex point = Point(burst, k, sent, rotation);
                PhaseEstimate fromThisStep =
                    Measure((sum - _weights[k] * burst.Symbols[k] * Complex.Conjugate(point), energy - _weights[k] * point.Norm()));
                burst.Symbols[k] *= Derotation(fromOtherSteps.With(fromThisStep));
                burst.Labels[k] = _decider.Decide(k, burst.Symbols[k]);
            }

            fromLater = drift.Predict(fromLater.With(Measure((sum, energy))), -1);
        }
    }

    private static Complex Derotation(PhaseEstimate estimate) => Complex.FromPolarCoordinates(1, -estimate.Phase);

    private Complex Point(Burst burst, int k, Burst? sent, Complex rotation) =>
        sent is null ? _decider.Point(k, burst.Symbols[k] * rotation) : sent.Symbols[k];

    // Σr·conj(s) and Σ|s|² over one step, weighted.
    private (Complex Sum, double Energy) Correlate(Burst burst, int part, Burst? sent, Complex rotation)
    {
        (Complex sum, double energy) = (0, 0);
        foreach (int k in _places[part])
        {
            Complex point = Point(burst, k, sent, rotation);
            (sum, energy) = (sum + _weights[k] * burst.Symbols[k] * Complex.Conjugate(point), energy + _weights[k] * point.Norm());
        }

        return (sum, energy);
    }

    // A lost symbol, which is 0, has no weight, and one that noise has made huge has no more than its point.
    private PhaseEstimate Measure((Complex Sum, double Energy) correlation) =>
        new(correlation.Sum.Phase, Math.Min(correlation.Sum.Magnitude, correlation.Energy) * _parts / _symbols);
}
