namespace InfoEstimation.Transforms;

/// <summary>A column's rows in ascending order of value, with ties in row order until <see cref="ShuffleTies"/>.</summary>
internal sealed class Ranking
{
    private ulong? _fingerprint;

    /// <param name="values">No NaN.</param>
    /// <param name="context">The threads to sort on.</param>
    /// <param name="sorted">A buffer for <see cref="Sorted"/>, which may be longer than the values.</param>
    /// <param name="order">Likewise for <see cref="Order"/>.</param>
    public Ranking(double[] values, RunContext context, double[]? sorted = null, int[]? order = null)
    {
        Count = values.Length;
        Sorted = sorted ?? Buffers.Allocate<double>(Count);
        Order = order ?? Buffers.Allocate<int>(Count);
        ValueSort.SortInto(Sorted, Order, values, context);
        int repeats = 0;
        context.ForRanges(Count, (start, end) => Interlocked.Add(ref repeats, CountRepeats(Sorted, start, end)));
        DistinctCount = Count - repeats;
    }

    public int Count { get; }

    public double[] Sorted { get; }

    /// <summary>The row at each position.</summary>
    public int[] Order { get; }

    public int DistinctCount { get; }

    public bool HasTies => DistinctCount < Count;

    /// <summary>A hash of the order of the values. It is the same for any increasing function of them, and wherever the column stands in a call.</summary>
    public ulong Fingerprint => _fingerprint ??= HashOrder();

    /// <summary>The seed of this column's noise. A different salt separates columns whose values are in the same order.</summary>
    public ulong NoiseSeed(int seed, int salt) => SeededRandom.At(Fingerprint + SeededRandom.Mix((ulong)seed), (ulong)salt);

    /// <summary>The position after the run of equal values that starts at <paramref name="start"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public int RunEnd(int start)
    {
        int end = start + 1;
        while (end < Count && Sorted[end] == Sorted[start])
        {
            end++;
        }

        return end;
    }

    [MethodImpl(Hot.Loop)]
    public void ShuffleTies(ulong noiseSeed)
    {
        var random = new SeededRandom(noiseSeed);
        for (int start = 0, end; start < Count; start = end)
        {
            end = RunEnd(start);
            if (end - start > 1)
            {
                random.Shuffle(Order.AsSpan(start, end - start));
            }
        }
    }

    /// <summary>Each row's zero-based position, with tied rows at the mean of theirs.</summary>
    [MethodImpl(Hot.Loop)]
    public double[] AveragePositions()
    {
        var positions = new double[Count];
        for (int start = 0, end; start < Count; start = end)
        {
            end = RunEnd(start);
            for (int position = start; position < end; position++)
            {
                positions[Order[position]] = (start + (end - 1.0)) / 2;
            }
        }

        return positions;
    }

    [MethodImpl(Hot.Loop)]
    private static int CountRepeats(double[] sorted, int start, int end)
    {
        int repeats = 0;
        for (int position = Math.Max(start, 1); position < end; position++)
        {
            repeats += sorted[position] == sorted[position - 1] ? 1 : 0;
        }

        return repeats;
    }

    [MethodImpl(Hot.Loop)]
    private ulong HashOrder()
    {
        ulong hash = 0;
        for (int position = 0, runStart = 0; position < Count; position++)
        {
            runStart = Sorted[position] == Sorted[runStart] ? runStart : position;
            hash += SeededRandom.At((ulong)runStart << 32, (uint)Order[position]);
        }

        return hash;
    }
}
