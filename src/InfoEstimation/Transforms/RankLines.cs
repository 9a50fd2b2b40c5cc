using InfoEstimation.Neighbors;

namespace InfoEstimation.Transforms;

/// <summary>The coordinates that ranks map to. Normal scores depend only on the row count, so columns and parts share them. Safe on any thread.</summary>
internal sealed class RankLines
{
    // Enough for every part size of a small sample, without holding a long line for each.
    private const int CachedValues = 1 << 18;

    private readonly List<SortedLine> _cached = [];

    /// <summary>Ranks plus noise, which breaks the ties in distance that equal spacing would give (Kraskov et al., section III A).</summary>
    [MethodImpl(Hot.Loop)]
    public static SortedLine NoisyRanks(int count, ulong noiseSeed)
    {
        double[] ranks = Buffers.Allocate<double>(count);
        for (int position = 0; position < count; position++)
        {
            ranks[position] = position + (0.01 * SeededRandom.ToUnit(SeededRandom.At(noiseSeed, (ulong)position)));
        }

        return new SortedLine(ranks, isSmooth: true);
    }

    public SortedLine Scores(int count, RunContext? context = null)
    {
        lock (_cached)
        {
            long held = 0;
            foreach (SortedLine cached in _cached)
            {
                if (cached.Values.Length == count)
                {
                    return cached;
                }

                held += cached.Values.Length;
            }

            if (held > CachedValues || _cached.Count > 256)
            {
                _cached.Clear();
            }

            var line = new SortedLine(NormalScores.Table(count, context), isSmooth: true);
            _cached.Add(line);
            return line;
        }
    }
}
