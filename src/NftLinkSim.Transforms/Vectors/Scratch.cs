namespace NftLinkSim.Transforms;

/// <summary>
/// Working memory, taken from a stack that each thread keeps: <c>using var scratch = Scratch.Open()</c>. What is taken holds
/// arbitrary values and lasts until the scope ends. Take only from the innermost open scope.
/// </summary>
internal readonly unsafe ref struct Scratch
{
    private const int ChunkLength = 1 << 19;
    private const long KeptLength = 1 << 24;

    [ThreadStatic]
    private static Arena? t_arena;

    private readonly Arena _arena;
    private readonly (int Chunk, int Used) _mark;

    private Scratch(Arena arena) => (_arena, _mark) = (arena, arena.Top);

    public static Scratch Open() => new(t_arena ??= new Arena());

    public Split Take(int length)
    {
        int stride = SplitArray.Stride(length);
        double* start = TakeReal(checked(2 * stride));
        return new Split(start, start + stride, length);
    }

    public double* TakeReal(int length)
    {
        length = Simd.Pad(length);
        List<double[]> chunks = _arena.Chunks;
        (int chunk, int used) = _arena.Top;
        while (chunk < chunks.Count && (long)used + length + Simd.MaxWidth > chunks[chunk].Length)
        {
            (chunk, used) = (chunk + 1, 0);
        }

        if (chunk == chunks.Count)
        {
            chunks.Add(GC.AllocateUninitializedArray<double>(Math.Max(ChunkLength, length) + Simd.MaxWidth, pinned: true));
        }

        _arena.Top = (chunk, used + length);
        return SplitArray.Align(chunks[chunk]) + used;
    }

    public void Dispose()
    {
        _arena.Top = _mark;
        if (_mark == (0, 0) && _arena.Chunks.Count > 1)
        {
            _arena.Trim();
        }
    }

    private sealed class Arena
    {
        public List<double[]> Chunks { get; } = [];

        public (int Chunk, int Used) Top { get; set; }

        /// <summary>Lets go of what one very large transform needed: a thread keeps 128 MB at most.</summary>
        public void Trim()
        {
            long total = 0;
            for (int chunk = 0; chunk < Chunks.Count; chunk++)
            {
                total += Chunks[chunk].Length;
                if (total > KeptLength)
                {
                    Chunks.RemoveRange(chunk, Chunks.Count - chunk);
                }
            }
        }
    }
}
