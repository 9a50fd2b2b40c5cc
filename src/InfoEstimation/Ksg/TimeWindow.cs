using InfoEstimation.Neighbors;

namespace InfoEstimation.Ksg;

/// <summary>A sample's Theiler window: rows close in time resemble each other for that reason alone, so they do not count for each other.</summary>
internal sealed class TimeWindow(Sample sample)
{
    private readonly double[][] _coordinates = Array.ConvertAll(sample.Axes, axis => axis.ByRow());

    [MethodImpl(Hot.Loop)]
    public double[] InTreeOrder(Workspace workspace)
    {
        KdTree tree = workspace.Tree;
        ReadOnlySpan<long> times = sample.Times.Span;
        double[] ordered = workspace.Times(tree.LeafCount * KdTree.LeafSize);
        for (int position = 0; position < tree.LeafCount * KdTree.LeafSize; position++)
        {
            ordered[position] = position < tree.Count ? times[tree.Rows[position]] : 0;
        }

        return ordered;
    }

    /// <summary>Takes the other rows of each row's window out of the batch's counts.</summary>
    [MethodImpl(Hot.Loop)]
    public void Discount(int[] axes, ReadOnlySpan<int> rows, NeighborBatch batch, CancellationToken cancellation)
    {
        ReadOnlySpan<long> times = sample.Times.Span;
        for (int i = 0; i < rows.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            int row = rows[i];
            int first = Math.Max(0, row - sample.Window), last = (int)Math.Min(times.Length - 1, (long)row + sample.Window);
            int inside = 0;
            for (int other = first; other <= last; other++)
            {
                bool counted = Math.Abs(times[other] - times[row]) <= sample.Window;
                foreach (int axis in axes)
                {
                    counted &= Math.Abs(_coordinates[axis][other] - _coordinates[axis][row]) <= batch.CountRadii[i];
                }

                inside += counted ? 1 : 0;
            }

            batch.Counts[i] -= inside - 1;
        }
    }
}
