using System.Numerics;
using System.Runtime.CompilerServices;
using NftLinkSim.Abstractions;
using NftLinkSim.Transforms;

namespace NftLinkSim.Stages;

/// <summary>
/// A = √P·Σsₖ·g(T − Tₖ) with root-raised-cosine pulses g, centred in their slots. The stream has no gaps between bursts, and is filtered
/// over the whole periodic frame, so that no pulse is cut.
/// </summary>
[Stage("linear", "Root-raised-cosine pulses: the conventional baseline.")]
internal sealed unsafe class LinearModulator : ILinearModulator
{
    private readonly Fft _frame;
    private readonly Fft _stream;
    private readonly double _amplitude;

    /// <summary>
    /// For each frequency that the pulse holds: its place in the frame's spectrum and in the symbols', and the pulse's value.
    /// </summary>
    private readonly (int Frame, int Stream, Complex Pulse)[] _taps;

    public LinearModulator(LinearModulatorOptions options, SignalGrid grid)
    {
        if (options.Symbols * (1 + options.RollOff) > grid.SamplesPerBurst)
        {
            throw new OptionException("symbols", $"{options.Symbols} symbols need more bandwidth than {grid.SamplesPerBurst} samples have.",
                $"Send at most {(int)(grid.SamplesPerBurst / (1 + options.RollOff))}, or raise signal.samples; "
                + "4 samples a symbol leave room for the Kerr effect.");
        }

        (Constellation, SymbolsPerBurst) = (Constellations.Create(options), options.Symbols);
        (_frame, _stream, _amplitude) =
            (Fft.For(grid.SamplesPerFrame), Fft.For(options.Symbols * grid.BurstsPerFrame), Math.Sqrt(options.Power.Watts));
        int[] places = new int[_stream.Length];
        for (int place = 0; place < places.Length; place++)
        {
            places[_stream.Bins[place]] = place;
        }

        List<(int, int, Complex)> taps = [];
        for (int place = 0; place < _frame.Length; place++)
        {
            // The frequency is in units of the symbol rate. Without roll-off, the band's edge is taken on one side only.
            int bin = Fft.Signed(_frame.Bins[place], _frame.Length);
            double frequency = (double)bin / _stream.Length;
            double slope = options.RollOff == 0
                ? (frequency is >= -0.5 and < 0.5 ? 0 : 1)
                : (Math.Abs(frequency) - 0.5) / options.RollOff + 0.5;
            if (slope < 1)
            {
                double delay = Math.PI * bin * (1.0 / _stream.Length - 1.0 / _frame.Length);
                var pulse = Complex.FromPolarCoordinates(double.CosPi(Math.Max(0, slope) / 2), -delay);
                taps.Add((place, places[(bin + _stream.Length) % _stream.Length], pulse));
            }
        }

        _taps = [.. taps];
    }

    public Constellation Constellation { get; }

    public int SymbolsPerBurst { get; }

    [MethodImpl(Simd.Hot)]
    public void Modulate(IReadOnlyList<Burst> bursts, Field field, FrameContext context)
    {
        using var scratch = Scratch.Open();
        Split symbols = scratch.Take(_stream.Length);
        for (int index = 0; index < bursts.Count; index++)
        {
            symbols.Slice(index * SymbolsPerBurst, SymbolsPerBurst).Fill(bursts[index].Symbols);
        }

        _stream.Forward(symbols);
        fixed (double* re = field.Re, im = field.Im)
        {
            var spectrum = new Split(re, im, field.Length);
            foreach ((int frame, int stream, Complex pulse) in _taps)
            {
                spectrum[frame] = symbols[stream] * pulse * (_amplitude / _stream.Length);
            }

            _frame.Inverse(spectrum);
        }
    }

    /// <summary>The matched filter. Sampling once a symbol folds its spectrum.</summary>
    [MethodImpl(Simd.Hot)]
    public void Demodulate(Field field, IReadOnlyList<Burst> bursts)
    {
        using var scratch = Scratch.Open();
        Split symbols = scratch.Take(_stream.Length);
        symbols.Clear();
        fixed (double* re = field.Re, im = field.Im)
        {
            var spectrum = new Split(re, im, field.Length);
            _frame.Forward(spectrum);
            foreach ((int frame, int stream, Complex pulse) in _taps)
            {
                symbols[stream] += spectrum[frame] * Complex.Conjugate(pulse) / (_amplitude * _frame.Length);
            }
        }

        _stream.Inverse(symbols);
        for (int index = 0; index < bursts.Count; index++)
        {
            symbols.Slice(index * SymbolsPerBurst, SymbolsPerBurst).CopyTo(bursts[index].Symbols);
            bursts[index].Decide(Constellation);
        }
    }
}
