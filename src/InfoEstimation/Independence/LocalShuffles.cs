using InfoEstimation.Ksg;

namespace InfoEstimation.Independence;

/// <summary>Shuffles within cells of a few rows, about the 5 to 10 neighbours that Runge (2018) advises.</summary>
internal sealed class LocalShuffles : LocalSurrogates
{
    private const int MostRowsInCell = 10;

    private readonly List<Cell> _cells;
    private readonly int _seed;

    public LocalShuffles(Problem problem, int[] moved, int count, RunContext context)
        : base(problem, moved, count, context) =>
        (_cells, _seed) = (Given.Split(FitCells, MostRowsInCell, context.CancellationToken), problem.Options.Seed);

    public override NullScheme Scheme => NullScheme.LocalShuffle;

    [MethodImpl(Hot.Loop)]
    protected override int[][] SourceRows(int index)
    {
        SeededRandom random = Stream(_seed, index);
        int[] shuffled = [.. Given.Rows], sourceRows = new int[shuffled.Length];
        foreach (Cell cell in _cells)
        {
            random.Shuffle(shuffled.AsSpan(cell.Start, cell.Length));
        }

        for (int i = 0; i < shuffled.Length; i++)
        {
            sourceRows[Given.Rows[i]] = shuffled[i];
        }

        return Array.ConvertAll(Fits, _ => sourceRows);
    }
}
