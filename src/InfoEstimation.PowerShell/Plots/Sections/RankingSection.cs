using OxyPlot;

namespace InfoEstimation.PowerShell.Plots;

/// <summary>Estimates as bars with their errors, strongest first.</summary>
internal static class RankingSection
{
    private const int MaxBars = 40;
    private const double LabelWidth = 330;

    public static Section Of(IReadOnlyList<Reading> readings)
    {
        Reading[] ranked = [.. readings.OrderByDescending(reading => reading.Value)];
        string heading = Readings.Heading(ranked);
        return new Section(heading, Meaning(ranked), [Draw(heading, ranked)], [Readings.Table(ranked)], Readings.Warnings(ranked));
    }

    public static string Meaning(Reading[] ranked)
    {
        if (ranked is [var only])
        {
            return Verdicts.Sentence(only);
        }

        string[] labels = Readings.Labels(ranked);
        return $"The highest estimate is {ranked[0].Amount} {ranked[0].Unit}, for {labels[0]}"
            + (Verdicts.AreClose(ranked[0], ranked[1]) ? $", but the next, for {labels[1]}, is too close to tell apart. " : ". ")
            + (ranked[0].Measure == Measure.Entropy ? "A higher entropy means more widely spread values. Entropies of measurements in different units cannot be compared." : Verdicts.Tally(ranked))
            + Verdicts.Doubts(ranked);
    }

    /// <summary>The bars in the order given.</summary>
    public static Chart Draw(string heading, Reading[] readings)
    {
        Reading[] shown = [.. readings.Take(MaxBars)];
        string[] labels = [.. Readings.Labels(readings).Take(MaxBars).Select((label, i) => Lettering.Label(readings.Length == 1 ? shown[i].Columns : label, LabelWidth, 3))];
        double rowHeight = 10 + (16 * labels.Max(label => label.Split('\n').Length));
        double lowest = Math.Min(0, shown.Min(reading => reading.Value - (reading.Error ?? 0))), highest = Math.Max(0, shown.Max(Reach));
        double span = highest > lowest ? highest - lowest : 1;
        Scale amounts = new Scale(shown[0].AxisCaption).Between(lowest < 0 ? lowest - (0.02 * span) : 0, highest + (0.2 * span));
        var chart = new Chart(heading, amounts, Scale.Named(labels, downwards: true), 70 + (rowHeight * shown.Length))
        {
            Caption = shown.Any(reading => reading.Error is not null) ? "The black lines reach one standard error to each side." : "No error bars were computed.",
            Omission = shown.Length < readings.Length ? $"The plot shows the first {shown.Length} of {readings.Length:N0} estimates." : null,
        };

        ILookup<bool, int> byDoubt = Enumerable.Range(0, shown.Length)
            .ToLookup(i => shown[i].Measure != Measure.Entropy && Verdicts.Weigh(shown[i], readings.Length) is Evidence.None or Evidence.Weak);
        foreach (IGrouping<bool, int> rows in byDoubt.OrderBy(rows => rows.Key))
        {
            chart.Boxes(
                rows.Select(i => new Box(0, shown[i].Value, i - (9 / rowHeight), i + (9 / rowHeight))),
                rows.Key ? Palette.Grey : Palette.SkyBlue,
                rows.Key ? "Could be chance" : byDoubt.Contains(true) ? "Clearly above zero" : null);
        }

        chart.Strokes(shown.Select((reading, i) => ((reading.Value - (reading.Error ?? 0), (double)i), (reading.Value + (reading.Error ?? 0), (double)i))), Palette.Ink, 1.6);
        for (int i = 0; i < shown.Length; i++)
        {
            chart.Note(Math.Max(0, Reach(shown[i])), i, shown[i].Amount.Split(' ')[0] + (shown[i].Result.DriftDetected == true ? " *" : ""), Palette.Ink, HorizontalAlignment.Left);
        }

        chart.Caption += shown.Any(reading => reading.Result.DriftDetected == true) ? " * Still changes with the number of rows, so it may be biased." : "";
        chart.Rule(x: 0);
        return chart;
    }

    private static double Reach(Reading reading) => reading.Value + (reading.Error ?? 0);
}
