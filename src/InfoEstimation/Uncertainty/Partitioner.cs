using InfoEstimation.Ksg;
using InfoEstimation.Neighbors;
using InfoEstimation.Transforms;

namespace InfoEstimation.Uncertainty;

/// <summary>
/// Cuts a sample into disjoint parts of equal size without sorting again. Ranks are taken afresh within each part, so that
/// a part is estimated just as the whole is. The parts share buffers, and are valid until the next cut.
/// </summary>
internal sealed class Partitioner(Sample sample, RankLines lines)
{
    private readonly int[] _slotOfRow = Buffers.Allocate<int>(sample.Count);
    private readonly byte[] _partOfRow = Buffers.Allocate<byte>(sample.Count);
    private readonly int[][] _orders = Array.ConvertAll(sample.Axes, axis => Buffers.Allocate<int>(axis.Count));
    private readonly int[][] _ranks = Array.ConvertAll(sample.Axes, axis => Buffers.Allocate<int>(axis.Count));

    /// <summary>Fewer than <paramref name="partCount"/> rows are left over, and sit this cut out.</summary>
    public Sample[] Cut(int partCount, bool contiguous, int seed, RunContext context)
    {
        int size = sample.Count / partCount;
        var axes = new Axis[partCount][];
        for (int part = 0; part < partCount; part++)
        {
            axes[part] = new Axis[sample.Axes.Length];
        }

        SortedLine? scores = null;
        context.For(2, job =>
        {
            if (job == 0)
            {
                AssignSlots(partCount, size, contiguous ? null : new SeededRandom(seed, partCount));
            }
            else if (Array.Exists(sample.Axes, axis => axis.Kind == AxisKind.NormalScores))
            {
                scores = lines.Scores(size);
            }
        });
        context.For(sample.Axes.Length, axis => CutAxis(axis, size, scores, axes));

        var parts = new Sample[partCount];
        for (int part = 0; part < partCount; part++)
        {
            parts[part] = contiguous && sample.Window > 0 ? new Sample(axes[part], sample.Times.Slice(part * size, size), sample.Window) : new Sample(axes[part]);
        }

        return parts;
    }

    /// <summary>Gives each row its place in the parts laid end to end. Within a part, rows keep their order.</summary>
    [MethodImpl(Hot.Loop)]
    private void AssignSlots(int partCount, int size, SeededRandom? random)
    {
        Span<byte> partOfRow = _partOfRow;
        Span<int> next = stackalloc int[partCount + 1];
        for (int part = 0; part <= partCount; part++)
        {
            next[part] = part * size;
            partOfRow.Slice(part * size, part < partCount ? size : partOfRow.Length - (part * size)).Fill((byte)part);
        }

        random?.Shuffle(partOfRow);
        for (int row = 0; row < partOfRow.Length; row++)
        {
            _slotOfRow[row] = next[partOfRow[row]]++;
        }
    }

    [MethodImpl(Hot.Loop)]
    private void CutAxis(int index, int size, SortedLine? scores, Axis[][] axes)
    {
        Axis whole = sample.Axes[index];
        ReadOnlySpan<int> wholeOrder = whole.Order.Span;
        int[] order = _orders[index], rank = _ranks[index], slotOfRow = _slotOfRow;
        int partCount = axes.Length;
        double[][]? values = whole.Kind is AxisKind.Values or AxisKind.Labels ? new double[partCount][] : null;
        Span<int> filled = stackalloc int[partCount];
        for (int part = 0; part < partCount; part++)
        {
            filled[part] = 0;
            values?[part] = Buffers.Allocate<double>(size);
        }

        for (int position = 0; position < wholeOrder.Length; position++)
        {
            int slot = slotOfRow[wholeOrder[position]];
            int part = (int)((uint)slot / (uint)size);
            if (part < partCount)
            {
                int place = filled[part]++;
                order[(part * size) + place] = slot - (part * size);
                rank[slot] = place;
                values?[part][place] = whole.Line.Values[position];
            }
        }

        for (int part = 0; part < partCount; part++)
        {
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
