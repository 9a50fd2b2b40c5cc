using InfoEstimation.Transforms;

namespace InfoEstimation.Ksg;

/// <summary>Notices rows in time order: two unrelated series that both change slowly seem to share information.</summary>
internal static class Autocorrelation
{
    private const double Strong = 0.6;
    private const double Weak = 0.2;
    private const int MostPairs = 1024;

    public static string? Warning(Problem problem)
    {
        var slow = new List<string>();
        foreach (int[] variable in problem.Variables)
        {
            foreach (int axis in variable)
            {
                if (problem.Columns[axis].IsStronglyAutocorrelated)
                {
                    slow.Add($"'{problem.Columns[axis].Source.Name}'");
                    break;
                }
            }
        }

        return slow.Count < 2
            ? null
            : $"{string.Join(" and ", slow)} are strongly autocorrelated: each row resembles the one before, which makes unrelated series look dependent. If the rows are in time order, use `TimeSeries`.";
    }

    /// <summary>Whether each row's rank correlates strongly with the next one's, and beyond chance.</summary>
    public static bool IsStrong(Column column) => column.Length > 8 && Math.Abs(AtLag(column, 1)) > Math.Max(Strong, 3 / Math.Sqrt(column.Length));

    /// <summary>Whether rows this far apart still resemble each other enough to matter.</summary>
    public static bool Persists(Column column, int lag) => column.Length > lag && Math.Abs(AtLag(column, lag)) > Weak;

    /// <summary>The rank correlation of evenly spread pairs of rows that lie a lag apart. For labels, Cohen's kappa.</summary>
    [MethodImpl(Hot.Loop)]
    public static double AtLag(Column column, int lag)
    {
        int pairs = Math.Min(MostPairs, column.Length - lag);
        var values = new double[2 * pairs];
        for (int pair = 0; pair < pairs; pair++)
        {
            long row = (long)pair * (column.Length - lag) / pairs;
            (values[2 * pair], values[(2 * pair) + 1]) = (column.Values[row], column.Values[row + lag]);
        }

        var ranking = new Ranking(values, new RunContext(1));
        if (column.IsLabel)
        {
            double chance = 0, agreement = 0;
            for (int start = 0, end; start < values.Length; start = end)
            {
                end = ranking.RunEnd(start);
                chance += Math.Pow((double)(end - start) / values.Length, 2);
            }

            for (int pair = 0; pair < pairs; pair++)
            {
                agreement += values[2 * pair] == values[(2 * pair) + 1] ? 1.0 / pairs : 0;
            }

            return chance < 1 ? (agreement - chance) / (1 - chance) : 0;
        }

        double[] ranks = ranking.AveragePositions();
        double middle = (ranks.Length - 1) / 2.0, products = 0, squares = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            double first = ranks[2 * pair] - middle, second = ranks[(2 * pair) + 1] - middle;
            products += 2 * first * second;
            squares += (first * first) + (second * second);
        }

        return squares > 0 ? products / squares : 0;
    }
}
