namespace InfoEstimation.Neighbors;

/// <summary>
/// A k-d tree in heap order: node 1 is the root, node n has the children 2n and 2n + 1, and leaf l is node FirstLeafNode + l.
/// It is built from axes that are already sorted, and keeps its buffers from one build to the next.
/// </summary>
internal sealed unsafe class KdTree
{
    public const int LeafSize = 16;

    /// <summary>The most coordinates, rows times axes, that 32-bit offsets reach with room to spare.</summary>
    public const int MaxValues = 1_000_000_000;

    /// <summary>The coordinate of the unused places in the last leaf: beyond the horizon of every row.</summary>
    public const double Padding = 1.5e308;

    // A leaf is split once more, so that the queries that share a vector lie close together.
    private const int SmallestSplit = 8;
    private const int SubtreeSize = 1 << 13;

    private Axis[] _axes = [];
    private double[] _coordinates = [];
    private double[] _boxes = [];
    private int[] _spare = [];

    // For each axis, the rows of every node in that axis's order.
    private int[][] _lists = [];

    public int Count { get; private set; }

    public int Dimensions => _axes.Length;

    public int LeafCount => (Count + LeafSize - 1) / LeafSize;

    public int FirstLeafNode { get; private set; }

    /// <summary>By leaf, then by axis, then by place in the leaf.</summary>
    public double[] Coordinates => _coordinates;

    /// <summary>By node, then by axis: the least and the greatest coordinate.</summary>
    public double[] Boxes => _boxes;

    /// <summary>The row at each position of the tree.</summary>
    public int[] Rows => _lists[0];

    /// <summary>Where the first coordinate of a position stands. The others follow at steps of <see cref="LeafSize"/>.</summary>
    [MethodImpl(Hot.Inline)]
    public static int Offset(int position, int dimensions) => ((position & -LeafSize) * dimensions) + (position & (LeafSize - 1));

    public void Build(Axis[] axes, RunContext context)
    {
        _axes = axes;
        Count = axes[0].Count;
        for (FirstLeafNode = 1; FirstLeafNode < LeafCount;)
        {
            FirstLeafNode *= 2;
        }

        Buffers.Reserve(ref _coordinates, (long)LeafCount * LeafSize * Dimensions);
        Buffers.Reserve(ref _boxes, 4L * FirstLeafNode * Dimensions);
        Buffers.Reserve(ref _spare, Count);
        Buffers.ReserveAll(ref _lists, Dimensions, Count);

        int span = FirstLeafNode * LeafSize;
        if (span <= SubtreeSize)
        {
            for (int axis = 0; axis < Dimensions; axis++)
            {
                CopyOrder(axis);
            }

            BuildSubtree(1, 0, span);
            return;
        }

        context.For(Dimensions, CopyOrder);
        BuildInParallel(span, context);
    }

    public void Release()
    {
        Count = 0;
        Buffers.Release(ref _coordinates);
        Buffers.Release(ref _boxes);
        Buffers.Release(ref _spare);
        Buffers.ReleaseAll(ref _lists);
    }

    private void CopyOrder(int axis) => _axes[axis].Order.Span.CopyTo(_lists[axis]);

    private void BuildInParallel(int span, RunContext context)
    {
        // Whole subtrees are kinder to the cache than whole levels, so go by level only until there is work for all.
        int nodes = 1;
        for (; span > SubtreeSize && (nodes < 16 * context.MaxThreads || span > 1 << 20); nodes *= 2, span /= 2)
        {
            context.For(nodes, index => Split(nodes + index, index * span, span));
        }

        context.For(nodes, index => BuildSubtree(nodes + index, index * span, span));
    }

    [MethodImpl(Hot.Loop)]
    private void BuildSubtree(int node, int start, int span)
    {
        Split(node, start, span);
        if (start >= Count)
        {
            return;
        }

        if (span > LeafSize)
        {
            BuildSubtree(2 * node, start, span / 2);
            BuildSubtree((2 * node) + 1, start + (span / 2), span / 2);
            return;
        }

        int length = Math.Min(LeafSize, Count - start);
        ReadOnlySpan<int> rows = Rows.AsSpan(start, length);
        for (int axis = 0; axis < Dimensions; axis++)
        {
            ReadOnlySpan<int> rank = _axes[axis].Rank.Span;
            double[] values = _axes[axis].Line.Values;
            Span<double> target = _coordinates.AsSpan((start * Dimensions) + (axis * LeafSize), LeafSize);
            for (int place = 0; place < target.Length; place++)
            {
                target[place] = place < rows.Length ? values[rank[rows[place]]] : Padding;
            }
        }
    }

    /// <summary>Records a node's box, then divides its rows along the widest axis. Every list stays sorted within each half.</summary>
    [MethodImpl(Hot.Loop)]
    private void Split(int node, int start, int span)
    {
        Span<double> box = _boxes.AsSpan(2 * node * Dimensions, 2 * Dimensions);
        if (start >= Count)
        {
            box.Fill(Padding);
            return;
        }

        int end = (int)Math.Min(Count, (long)start + span);
        int widest = 0;
        for (int axis = 0; axis < Dimensions; axis++)
        {
            ReadOnlySpan<int> positions = _axes[axis].Rank.Span;
            double[] values = _axes[axis].Line.Values;
            box[2 * axis] = values[positions[_lists[axis][start]]];
            box[(2 * axis) + 1] = values[positions[_lists[axis][end - 1]]];
            widest = box[(2 * axis) + 1] - box[2 * axis] > box[(2 * widest) + 1] - box[2 * widest] ? axis : widest;
        }

        int middle = start + (span / 2);
        if (middle >= end)
        {
            return;
        }

        fixed (int* rank = _axes[widest].Rank.Span, spare = _spare)
        {
            int firstRight = rank[_lists[widest][middle]];
            int listsInUse = span / 2 == SmallestSplit ? 1 : Dimensions;
            for (int axis = 0; axis < listsInUse; axis++)
            {
                if (axis != widest)
                {
                    fixed (int* list = _lists[axis])
                    {
                        Divide(list + start, end - start, rank, firstRight, spare + start);
                    }
                }
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private static void Divide(int* rows, int length, int* rank, int firstRight, int* spare)
    {
        // Both sides are written and one advances, since a branch here would be mispredicted half of the time.
        nint left = 0;
        for (nint i = 0; i < length; i++)
        {
            int row = rows[i];
            rows[left] = row;
            spare[i - left] = row;
            left += (nint)((uint)(rank[row] - firstRight) >> 31);
        }

        new ReadOnlySpan<int>(spare, length - (int)left).CopyTo(new Span<int>(rows + left, length - (int)left));
    }
}
