using InfoEstimation.Ksg;
using InfoEstimation.Neighbors;

namespace InfoEstimation.Independence;

/// <summary>Groups rows with the same given labels and similar given numbers, by halving each group along its widest column.</summary>
internal sealed class GivenCells
{
    public GivenCells(Sample sample, int[] given)
    {
        int[] labels = Array.FindAll(given, axis => sample.Axes[axis].Kind == AxisKind.Labels);
        Coordinates = [.. given.Except(labels).Select(axis => sample.Axes[axis].ByRow())];
        var classes = new LabelCells(sample, labels);
        Rows = new int[sample.Count];
        var next = new int[classes.Sizes.Count];
        for (int cell = 0, start = 0; cell < next.Length; start += classes.Sizes[cell++])
        {
            next[cell] = start;
            Classes.Add(new Cell(start, classes.Sizes[cell]));
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            Rows[next[classes.CellOfRow[row]]++] = row;
        }
    }

    /// <summary>All rows, each cell's together.</summary>
    public int[] Rows { get; }

    /// <summary>The given columns of numbers, by row.</summary>
    public double[][] Coordinates { get; }

    /// <summary>The cells of equal labels.</summary>
    public List<Cell> Classes { get; } = [];

    /// <summary>Halves cells until none has more than so many rows. Rows move only within their cell.</summary>
    public List<Cell> Split(List<Cell> cells, int mostRows, CancellationToken cancellation)
    {
        var done = new List<Cell>();
        var pending = new Stack<Cell>(cells);
        var keys = new double[Rows.Length];
        while (pending.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            Cell cell = pending.Pop();
            if (cell.Length <= mostRows || Coordinates.Length == 0)
            {
                done.Add(cell);
                continue;
            }

            SortAlongWidest(cell, keys);
            pending.Push(new Cell(cell.Start, cell.Length / 2));
            pending.Push(new Cell(cell.Start + (cell.Length / 2), cell.Length - (cell.Length / 2)));
        }

        return done;
    }

    [MethodImpl(Hot.Loop)]
    private void SortAlongWidest(Cell cell, double[] keys)
    {
        double[] widest = Coordinates[0];
        double widestRange = 0;
        foreach (double[] column in Coordinates)
        {
            double low = double.MaxValue, high = double.MinValue;
            for (int i = cell.Start; i < cell.End; i++)
            {
                (low, high) = (Math.Min(low, column[Rows[i]]), Math.Max(high, column[Rows[i]]));
            }

            (widest, widestRange) = high - low > widestRange ? (column, high - low) : (widest, widestRange);
        }

        for (int i = cell.Start; i < cell.End; i++)
        {
            keys[i] = widest[Rows[i]];
        }

        Array.Sort(keys, Rows, cell.Start, cell.Length);
    }
}

/// <summary>A stretch of <see cref="GivenCells.Rows"/>.</summary>
internal readonly record struct Cell(int Start, int Length)
{
    public int End => Start + Length;
}
