namespace InfoEstimation.PowerShell.Plots;

/// <summary>All pairs of columns as a heat map.</summary>
internal static class PairsSection
{
    private const int MaxColumns = 30;
    private const int MaxColumnsWithValues = 12;

    /// <summary>Whether these are most of the pairs of three or more columns, each once, and not one column against the rest.</summary>
    public static bool Suits(IReadOnlyList<Reading> readings)
    {
        if (readings.Count < 3 || readings[0].Measure != Measure.MutualInformation || Readings.Differ(readings, reading => (reading.Given, reading.Result.Group)))
        {
            return false;
        }

        int[] uses = [.. readings.SelectMany(Names).GroupBy(name => name).Select(name => name.Count())];
        return uses.Max() < readings.Count
            && readings.Count > 0.75 * uses.Length * (uses.Length - 1) / 2
            && readings.All(reading => reading.X != reading.Y && reading.Lag == 0)
            && readings.Select(reading => string.CompareOrdinal(reading.X, reading.Y) < 0 ? (reading.X, reading.Y!) : (reading.Y!, reading.X)).Distinct().Count() == readings.Count;
    }

    public static Section Of(IReadOnlyList<Reading> readings)
    {
        Reading[] ranked = [.. readings.OrderByDescending(reading => reading.Value)];
        string heading = Readings.Heading(ranked);
        return new Section(heading, RankingSection.Meaning(ranked), [Draw(heading, ranked)], [Readings.Table(ranked)], Readings.Warnings(ranked));
    }

    /// <summary>A square of named columns, in which a pair without a value stays white.</summary>
    public static Chart Matrix(string title, IReadOnlyList<string> names, Func<int, int, (double Value, bool IsDoubtful)?> pair, string caption)
    {
        bool numbersColumns = names.Any(name => Lettering.Width(Markup.Printable(name)) > 130);
        bool slants = !numbersColumns && names.Any(name => Lettering.Width(Markup.Printable(name)) > (560.0 / names.Count) - 8);
        string[] rows = [.. names.Select((name, i) => Lettering.Label(numbersColumns ? $"{name} [{i + 1}]" : name, 290, names.Count > MaxColumnsWithValues ? 2 : 3))];
        Scale columns = numbersColumns ? Scale.Named([.. names.Select((_, i) => $"{i + 1}")], "Column, numbered as at the left") : Scale.Named(rows);
        columns.Angle = slants ? -45 : 0;
        double rowHeight = Math.Max(Math.Min(60, 400.0 / names.Count), 4 + (16 * rows.Max(row => row.Split('\n').Length)));
        var chart = new Chart(title, columns, Scale.Named(rows, downwards: true), (slants ? 110 : 60) + (rowHeight * names.Count));
        var cells = new List<(Box Box, double Value, bool IsDoubtful)>();
        for (int row = 0; row < names.Count; row++)
        {
            for (int column = 0; column < names.Count; column++)
            {
                if (row != column && pair(row, column) is var (value, isDoubtful))
                {
                    cells.Add((new Box(column - 0.5, column + 0.5, row - 0.5, row + 0.5), value, isDoubtful));
                }
            }
        }

        bool hasValues = names.Count <= (numbersColumns ? 9 : MaxColumnsWithValues);
        chart.Cells([.. cells.Select(cell => (cell.Box, cell.Value))], caption, hasValues ? i => cells[i].IsDoubtful ? $"({Rounded(i)})" : Rounded(i) : null);
        chart.Caption = "White cells were not estimated, and estimates below zero have the colour of zero." + (hasValues && cells.Any(cell => cell.IsDoubtful) ? " Values in brackets could be chance." : "");
        return chart;

        string Rounded(int cell) => Words.Hundredths(cells[cell].Value);
    }

    private static string[] Names(Reading reading) => [reading.X, reading.Y!];

    /// <summary>Columns stand in the order of their strongest links, which puts partners side by side.</summary>
    private static Chart Draw(string heading, Reading[] ranked)
    {
        string[] names = [.. ranked.SelectMany(Names).Distinct()];
        Dictionary<(string, string), Reading> pairs = ranked.ToDictionary(reading => (reading.X, reading.Y!));
        Chart chart = Matrix(
            heading,
            [.. names.Take(MaxColumns)],
            (row, column) => pairs.TryGetValue((names[row], names[column]), out Reading? pair) || pairs.TryGetValue((names[column], names[row]), out pair)
                ? (pair.Value, Verdicts.Weigh(pair, ranked.Length) is Evidence.None or Evidence.Weak)
                : null,
            ranked[0].AxisCaption);
        chart.Omission = names.Length > MaxColumns ? $"The plot shows the {MaxColumns} columns with the strongest links, of {names.Length:N0}." : null;
        return chart;
    }
}
