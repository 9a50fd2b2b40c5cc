using InfoEstimation.Ksg;
using InfoEstimation.Neighbors;
using InfoEstimation.Transforms;

namespace InfoEstimation.Uncertainty;

/// <summary>
/// Cuts a sample into disjoint parts of equal size without sorting again. Ranks are taken afresh within each part, so that
/// a part is estimated just as the whole is. The parts share buffers, and are valid until the next cut.
/// </summary>
internal sealed class Partitioner
{
    private readonly Sample _sample;
    private readonly RankLines _lines;
    private readonly bool _isRenumbered;
    private int[] _rowOfNumber = [];
    private int[] _slotOfNumber = [];
    private byte[] _partOfRow = [];
    private int[][] _numbersInOrder = [];
    private int[][] _orders = [];
    private int[][] _ranks = [];

    /// <param name="sample">The rows.</param>
    /// <param name="lines">The normal scores.</param>
    /// <param name="spatialOrder">
    /// If given, the parts number their rows in this order, which keeps close rows close in memory. It changes no estimate,
    /// but a time window needs the rows in their own order.
    /// </param>
    /// <param name="context">The threads to use.</param>
    public Partitioner(Sample sample, RankLines lines, int[]? spatialOrder, RunContext context)
    {
        (_sample, _lines, _isRenumbered) = (sample, lines, spatialOrder is not null);
        Buffers.Reserve(ref _slotOfNumber, sample.Count);
        Buffers.Reserve(ref _partOfRow, sample.Count);
        Buffers.ReserveAll(ref _orders, sample.Axes.Length, sample.Count);
        Buffers.ReserveAll(ref _ranks, sample.Axes.Length, sample.Count);
        if (spatialOrder is not null)
        {
            Array.Copy(spatialOrder, Buffers.Reserve(ref _rowOfNumber, sample.Count), sample.Count);
            Buffers.ReserveAll(ref _numbersInOrder, sample.Axes.Length, sample.Count);
            context.For(sample.Axes.Length, Renumber);
        }
    }

    /// <summary>Fewer than <paramref name="partCount"/> rows are left over, and sit this cut out.</summary>
    public Sample[] Cut(int partCount, bool contiguous, int seed, RunContext context)
    {
        int size = _sample.Count / partCount;
        var axes = new Axis[partCount][];
        for (int part = 0; part < partCount; part++)
        {
            axes[part] = new Axis[_sample.Axes.Length];
        }

        SortedLine? scores = null;
        context.For(2, job =>
        {
            if (job == 0)
            {
                AssignSlots(partCount, size, contiguous ? null : new SeededRandom(seed, partCount));
            }
            else if (Array.Exists(_sample.Axes, axis => axis.Kind == AxisKind.NormalScores))
            {
                scores = _lines.Scores(size);
            }
        });
        context.For(_sample.Axes.Length, axis => CutAxis(axis, size, scores, axes));

        var parts = new Sample[partCount];
        for (int part = 0; part < partCount; part++)
        {
            parts[part] = contiguous && _sample.Window > 0 ? new Sample(axes[part], _sample.Times.Slice(part * size, size), _sample.Window) : new Sample(axes[part]);
        }

        return parts;
    }

    public void Release()
    {
        Buffers.Release(ref _rowOfNumber);
        Buffers.Release(ref _slotOfNumber);
        Buffers.Release(ref _partOfRow);
        Buffers.ReleaseAll(ref _numbersInOrder);
        Buffers.ReleaseAll(ref _orders);
        Buffers.ReleaseAll(ref _ranks);
    }

    [MethodImpl(Hot.Loop)]
    private void Renumber(int axis)
    {
        ReadOnlySpan<int> rank = _sample.Axes[axis].Rank.Span;
        int[] numbersInOrder = _numbersInOrder[axis], rowOfNumber = _rowOfNumber;
        for (int number = 0; number < rank.Length; number++)
        {
            numbersInOrder[rank[rowOfNumber[number]]] = number;
        }
    }

    /// <summary>Gives each row its place in the parts laid end to end.</summary>
    [MethodImpl(Hot.Loop)]
    private void AssignSlots(int partCount, int size, SeededRandom? random)
    {
        Span<byte> partOfRow = _partOfRow.AsSpan(0, _sample.Count);
        var next = new int[partCount + 1];
        for (int part = 0; part <= partCount; part++)
        {
            next[part] = part * size;
            partOfRow.Slice(part * size, part < partCount ? size : partOfRow.Length - (part * size)).Fill((byte)part);
        }

        random?.Shuffle(partOfRow);
        int[] slotOfNumber = _slotOfNumber;
        int[]? rowOfNumber = _isRenumbered ? _rowOfNumber : null;

        // Two loops, so that reads which miss the cache do not wait for the counters.
        for (int number = 0; number < partOfRow.Length; number++)
        {
            slotOfNumber[number] = partOfRow[rowOfNumber?[number] ?? number];
        }

        for (int number = 0; number < partOfRow.Length; number++)
        {
            slotOfNumber[number] = next[slotOfNumber[number]]++;
        }
    }

    [MethodImpl(Hot.Loop)]
    private void CutAxis(int index, int size, SortedLine? scores, Axis[][] axes)
    {
        Axis whole = _sample.Axes[index];
        ReadOnlySpan<int> numbers = _isRenumbered ? _numbersInOrder[index].AsSpan(0, whole.Count) : whole.Order.Span;
        int[] order = _orders[index], rank = _ranks[index], slotOfNumber = _slotOfNumber;
        int partCount = axes.Length;
        double[][]? values = whole.Kind is AxisKind.Values or AxisKind.Labels ? new double[partCount][] : null;
        for (int part = 0; part < values?.Length; part++)
        {
            values[part] = Buffers.Allocate<double>(size);
        }

        // The slots wait in the rank buffer until the orders are known.
        for (int position = 0; position < numbers.Length; position++)
        {
            rank[position] = slotOfNumber[numbers[position]];
        }

        Span<int> filled = stackalloc int[partCount];
        filled.Clear();
        for (int position = 0; position < numbers.Length; position++)
        {
            int part = (int)((uint)rank[position] / (uint)size);
            if (part < partCount)
            {
                int place = filled[part]++;
                order[(part * size) + place] = rank[position] - (part * size);
                values?[part][place] = whole.Line.Values[position];
            }
        }

        for (int part = 0; part < partCount; part++)
        {
            Axis.Invert(order.AsSpan(part * size, size), rank.AsSpan(part * size, size), 0, size);
            SortedLine line = whole.Kind switch
            {
                AxisKind.NormalScores => scores!,
                AxisKind.Ranks => RankLines.NoisyRanks(size, SeededRandom.At(whole.NoiseSeed, (ulong)((partCount << 8) + part))),
                _ => new SortedLine(values![part], isSmooth: false),
            };
            axes[part][index] = new Axis(whole.Kind, line, order.AsMemory(part * size, size), rank.AsMemory(part * size, size));
        }
    }
}
