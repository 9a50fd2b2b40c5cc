using InfoEstimation.Ksg;

namespace InfoEstimation.Independence;

/// <summary>Moves one variable only among rows of similar given values, after Runge (2018), so that its relation to them stays.</summary>
internal sealed class LocalSurrogates : Surrogates
{
    private readonly Sample _sample;
    private readonly int[] _moved, _rows;
    private readonly List<Cell> _cells;
    private readonly CircularShifts? _shifts;
    private readonly int _seed;

    public LocalSurrogates(Sample sample, int[] moved, int[] given, CircularShifts? shifts, int count, int seed)
        : base(shifts?.Count ?? count)
    {
        (_sample, _moved, _shifts, _seed) = (sample, moved, shifts, seed);
        var cells = new GivenCells(sample, given);
        _cells = cells.Split(cells.Classes, 8, default);
        _rows = cells.Rows;
    }

    public override NullScheme Scheme => _shifts is null ? NullScheme.LocalShuffle : NullScheme.LocalShift;

    public override Sample Draw(int index)
    {
        SeededRandom random = Stream(_seed, index);
        int[] shuffled = [.. _rows], sourceRows = new int[_rows.Length];
        foreach (Cell cell in _cells)
        {
            random.Shuffle(shuffled.AsSpan(cell.Start, cell.Length));
        }

        for (int i = 0; i < shuffled.Length; i++)
        {
            sourceRows[_rows[i]] = shuffled[i];
        }

        return Move(_sample, _moved, sourceRows);
    }
}
