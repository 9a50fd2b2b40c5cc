namespace InfoEstimation.Ksg;

/// <summary>Information among labels alone: the plug-in estimate with Miller's (1955) correction of its bias. It has no k, and gives every k the same value.</summary>
internal sealed class LabelFormula(int[][] variables, int[] given, int[] k) : ISampleEstimator
{
    private readonly CountSpace[] _spaces = [new([.. variables.SelectMany(axes => axes), .. given], 1), .. NeighborFormula.InformationSpaces(variables, given)];

    public int[] K => k;

    [MethodImpl(Hot.Loop)]
    public Moments[] Evaluate(Sample sample, Workspace workspace, RunContext context, double[][]? localValues = null)
    {
        Span<long> terms = workspace.Terms(1, sample.Count)[0].AsSpan(0, sample.Count);
        terms.Clear();
        foreach (CountSpace space in _spaces)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            var cells = new LabelCells(sample, space.Axes);

            // Summed over a cell's n rows, the 1/(2n) is Miller's half a nat for each occupied cell.
            long[] termOfCell = [.. cells.Sizes.Select(size => space.Weight * FixedPoint.From(Math.Log(size) - (0.5 / size)))];
            for (int row = 0; row < terms.Length; row++)
            {
                terms[row] += termOfCell[cells.CellOfRow[row]];
            }
        }

        foreach (double[] values in localValues ?? [])
        {
            for (int row = 0; row < terms.Length; row++)
            {
                values[row] = terms[row] * FixedPoint.Step;
            }
        }

        var sums = new FixedPointSums();
        sums.Add(terms);
        return [.. Enumerable.Repeat(sums.Over(sample.Count), k.Length)];
    }
}
