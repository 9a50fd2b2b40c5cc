namespace InfoEstimation.Independence;

internal static class StableSort
{
    /// <summary>Sorts a cell's rows by their keys, and rows with equal keys by number, which runtimes would otherwise leave in different orders.</summary>
    [MethodImpl(Hot.Loop)]
    public static void ByKey(double[] keys, int[] rows, Cell cell)
    {
        Array.Sort(keys, rows, cell.Start, cell.Length);
        for (int start = cell.Start, end = start + 1; start < cell.End; start = end++)
        {
            while (end < cell.End && keys[end] == keys[start])
            {
                end++;
            }

            if (end - start > 1)
            {
                Array.Sort(rows, start, end - start);
            }
        }
    }
}
