namespace InfoEstimation.Neighbors;

/// <summary>The ascending values of one coordinate, with a table that guesses where any value falls among them.</summary>
internal sealed class SortedLine
{
    private readonly int[] _cellStarts;
    private readonly double _low;
    private readonly double _cellsPerUnit;

    /// <param name="values">Ascending.</param>
    /// <param name="isSmooth">Whether the spacing changes slowly, as that of ranks and normal scores does, so that a coarse table will do.</param>
    [MethodImpl(Hot.Loop)]
    public SortedLine(double[] values, bool isSmooth)
    {
        Values = values;
        int cells = Math.Max(Math.Min(values.Length, 256), values.Length / (isSmooth ? 256 : 4));

        // A few outliers must not squeeze all other values into one cell.
        int trimmed = isSmooth ? 0 : values.Length / 1000;
        _low = values[trimmed];
        double cellWidth = (values[values.Length - 1 - trimmed] - _low) / cells;
        _cellsPerUnit = cellWidth > 1e-300 ? 1 / cellWidth : 0;
        _cellStarts = new int[cells + 2];
        for (int cell = 0, position = 0; cell <= cells; cell++)
        {
            double edge = _low + (cell * cellWidth);
            _cellStarts[cell] = position = CountAtMost(0, edge, position);
        }

        _cellStarts[cells + 1] = _cellStarts[cells];
    }

    public double[] Values { get; }

    /// <summary>Roughly how many values lie below this one. No count depends on the guess being good.</summary>
    [MethodImpl(Hot.Inline)]
    public int Guess(double value)
    {
        double scaled = (value - _low) * _cellsPerUnit;
        double last = _cellStarts.Length - 2;
        scaled = scaled > 0 ? (scaled < last ? scaled : last) : 0;
        int cell = Truncate(scaled);
        int start = _cellStarts[cell];
        return start + Truncate((scaled - cell) * (_cellStarts[cell + 1] - start));
    }

    /// <summary>How many values have value - centre &lt;= limit, searching outwards from a guess.</summary>
    [MethodImpl(Hot.Loop)]
    public int CountAtMost(double centre, double limit, int guess)
    {
        double[] values = Values;
        int low = guess, high = guess;
        for (int step = 2; low > 0 && values[low - 1] - centre > limit; step *= 2)
        {
            high = low - 1;
            low = Math.Max(0, low - step);
        }

        for (int step = 2; high < values.Length && values[high] - centre <= limit; step *= 2)
        {
            low = high + 1;
            high = Math.Min(values.Length, high + step);
        }

        while (low < high)
        {
            int middle = (int)((uint)(low + high) / 2);
            (low, high) = values[middle] - centre <= limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    // From .NET 9 on a cast saturates, at several times the cost of the bare instruction.
    [MethodImpl(Hot.Inline)]
    private static int Truncate(double value) =>
#if NET
        System.Runtime.Intrinsics.X86.Sse2.IsSupported
            ? System.Runtime.Intrinsics.X86.Sse2.ConvertToInt32WithTruncation(System.Runtime.Intrinsics.Vector128.CreateScalarUnsafe(value)) :
#endif
        (int)value;
}
