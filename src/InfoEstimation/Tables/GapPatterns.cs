namespace InfoEstimation.Tables;

/// <summary>Numbers the columns by which of their cells are missing.</summary>
internal sealed class GapPatterns
{
    public const int None = 0;

    private readonly int[] _patternOfColumn;
    private readonly int[] _columnsOfPattern;

    public GapPatterns(Column[] columns)
    {
        var numbers = new Dictionary<ulong, int> { [0] = None };
        _patternOfColumn = new int[columns.Length];
        _columnsOfPattern = new int[columns.Length + 1];
        for (int column = 0; column < columns.Length; column++)
        {
            ulong hash = HashGaps(columns[column].Values);
            if (!numbers.TryGetValue(hash, out int pattern))
            {
                numbers.Add(hash, pattern = numbers.Count);
            }

            _columnsOfPattern[_patternOfColumn[column] = pattern]++;
        }
    }

    public int Of(int column) => _patternOfColumn[column];

    public bool IsShared(int pattern) => _columnsOfPattern[pattern] > 1;

    [MethodImpl(Hot.Loop)]
    private static ulong HashGaps(double[] values)
    {
        ulong hash = 0;
        for (int row = 0; row < values.Length; row++)
        {
            hash += double.IsNaN(values[row]) ? SeededRandom.At(0, (ulong)row) : 0;
        }

        return hash;
    }
}
