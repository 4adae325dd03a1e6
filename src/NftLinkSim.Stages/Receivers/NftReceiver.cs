using System.Numerics;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

[Stage("nft", "Measures each burst's nonlinear spectrum, undoes the fibre, and lets the modulator read the symbols from it.")]
internal sealed class NftReceiver : IReceiver
{
    private readonly INftModulator _modulator;
    private readonly SpectrumRequest _request;
    private readonly Normalization _normalization;
    private readonly ForwardNft _transform;
    private readonly EigenvalueMatcher _matcher;
    private readonly SymbolEqualizer _equalizer;
    private readonly XiGrid? _xi;
    private readonly Complex[] _turns;
    private readonly Complex[] _samples;
    private NormingCorrection? _correction;
    private bool _trainingFailed;

    public NftReceiver(NftReceiverOptions options, SignalGrid grid, Normalization normalization, INftModulator modulator)
    {
        (_modulator, _request, _normalization, _samples) = (modulator, modulator.Request, normalization, new Complex[grid.SamplesPerBurst]);
        _transform = new ForwardNft(grid.BurstTimes()) { Medium = normalization.Medium() };
        _matcher = new EigenvalueMatcher(_request.Eigenvalues);
        _xi = _request.Xi is [var first, ..] and [.., var last] ? new XiGrid(first, last, _request.Xi.Count) : null;
        if (_xi is { } xi && _request.Xi.Where((value, n) => Math.Abs(value - xi[n]) > 1e-6 * xi.Step).Any())
        {
            throw new OptionException(
                "/modulator.type", "The modulator asks for points of ξ that are not evenly spaced.", "Space them evenly.");
        }

        _turns = [.. _request.Xi.Select(value => Complex.Exp(Rotation(value)))];

        // Where the eigenvalues alone carry the bits, there is no phase to learn or to follow.
        bool hasPhase = _request.NeedsNormingConstants || _xi is not null;
        _equalizer = new SymbolEqualizer(modulator.Constellation, options.TrackPhase && hasPhase);
        TrainingBursts = hasPhase ? options.TrainingBursts : 0;
        int needed = NormingCorrection.BurstsNeeded(_request.Eigenvalues.Count);
        if (_request.NeedsNormingConstants && TrainingBursts > 0 && TrainingBursts < needed)
        {
            throw new OptionException("training_bursts",
                $"The correction of {_request.Eigenvalues.Count} eigenvalues cannot be learnt from so few bursts.",
                $"Take at least {needed}, and better {4 * needed}; or 0 for no correction.");
        }
    }

    public int TrainingBursts { get; }

    public void Train(IReadOnlyList<Burst> sent, IReadOnlyList<Burst> received)
    {
        if (_request.NeedsNormingConstants)
        {
            _correction = NormingCorrection.Fit(_request.Eigenvalues, sent, received);
            _trainingFailed = _correction is null;
        }
        else
        {
            _equalizer.Train(sent, received, shared: false);
        }
    }

    public void Receive(Field field, IReadOnlyList<Burst> bursts, FrameContext context)
    {
        if (_trainingFailed)
        {
            context.Warn("untrained", "Too many training bursts lost an eigenvalue, so no correction is applied. Raise training_bursts.");
        }

        for (int index = 0; index < bursts.Count; index++)
        {
            field.ReadBurst(index, 1 / _normalization.ReceivedAmplitude, _samples);
            var spectrum = new BurstSpectrum { Lines = _request.Eigenvalues.Count > 0 ? MeasureLines(context) : [] };
            if (_xi is not null)
            {
                ContinuousSpectrum radiation = _transform.Continuous(_samples, _xi);
                spectrum = spectrum with { Xi = _request.Xi, A = radiation.A, B = [.. radiation.B.Zip(_turns, Complex.Multiply)] };
            }

            bursts[index].Spectrum = spectrum;
            _modulator.Demodulate(spectrum, bursts[index]);
        }

        _equalizer.Apply(bursts);
    }

    /// <summary>The eigenvalues come from the samples alone. The alphabet only names them afterwards.</summary>
    private SpectralLine[] MeasureLines(FrameContext context)
    {
        DiscreteSpectrum found = _transform.Discrete(_samples);
        if (!found.IsComplete)
        {
            context.Warn(
                "incomplete-spectrum", "In a burst, " + found.Warnings.First(warning => warning.Kind == NftWarningKind.Incomplete).Message);
        }

        int?[] carriers = _matcher.Match(found.Eigenvalues);
        var lines = new SpectralLine[carriers.Length];
        for (int k = 0; k < lines.Length; k++)
        {
            Complex b = Complex.Exp(Complex.Log(found.NormingConstants[k]) + Rotation(found.Eigenvalues[k]));
            lines[k] = new() { Eigenvalue = found.Eigenvalues[k], NormingConstant = Complex.IsFinite(b) ? b : null, Carrier = carriers[k] };
        }

        _correction?.Apply(lines);
        return lines;
    }

    /// <summary>The exponent in b(λ, 0) = b(λ, x)·e^(−4iλ²x).</summary>
    private Complex Rotation(Complex lambda) => new Complex(0, -4 * _normalization.Distance) * lambda * lambda;
}
