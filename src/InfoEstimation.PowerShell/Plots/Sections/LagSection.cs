namespace InfoEstimation.PowerShell.Plots;

/// <summary>Information against lag, one curve for each pair of columns.</summary>
internal static class LagSection
{
    /// <summary>Each curve is in ascending order of lag.</summary>
    public static Section Of(IReadOnlyList<Reading[]> curves)
    {
        Reading[] all = [.. curves.SelectMany(curve => curve)];
        string[] labels = Readings.Labels([.. curves.Select(curve => curve[0])], withLag: false);
        int[] strongest = [.. Enumerable.Range(0, curves.Count).OrderByDescending(i => curves[i].Max(reading => reading.Value))];
        string heading = Readings.Heading(all) + ", by lag";
        string axis = all[0].Measure == Measure.TransferEntropy ? "Lag (rows by which the source is taken earlier than the target)"
            : Readings.Differ(all, reading => reading.X) ? $"Lag (rows by which each column is taken earlier than {(Readings.Differ(all, reading => reading.Y) ? "its partner" : all[0].Y)})"
            : $"Lag (rows by which {all[0].X} is taken earlier)";
        var chart = new Chart(heading, new Scale(axis) { MinimumMajorStep = 1 }, new Scale(all[0].AxisCaption) { MaximumPadding = 0.1 })
        {
            Caption = all.Any(reading => reading.Error is not null) ? "The band reaches one standard error to each side." : "No error bars were computed.",
            Omission = curves.Count > Palette.Count ? $"The plot shows the {Palette.Count} curves with the highest peaks, of {curves.Count:N0}." : null,
        };
        int series = 0;
        foreach (int i in strongest.Take(Palette.Count).OrderBy(i => i))
        {
            Reading[] curve = curves[i];
            chart.Band(curve.Select(reading => At(reading, -1)), curve.Select(reading => At(reading, 1)), Palette.Colour(series));
            chart.Curve([.. curve.Select(reading => At(reading, 0))], series, curves.Count > 1 ? labels[i] : null);
            series++;
        }

        chart.Rule(y: 0);
        return new Section(heading, Meaning(curves[strongest[0]], labels[strongest[0]], all), [chart], [Readings.Table(all)], Readings.Warnings(all));
    }

    private static (double, double) At(Reading reading, int errors) => (reading.Lag, reading.Shifted(errors));

    private static string Meaning(Reading[] curve, string label, Reading[] all)
    {
        Reading peak = curve.OrderByDescending(reading => reading.Value).First();
        int rivals = curve.Count(reading => reading.Lag != peak.Lag && Verdicts.AreClose(reading, peak));
        string highest = $"The highest estimate is {peak.Amount} {peak.Unit}, at lag {peak.Lag}{(label.Length > 0 ? $" ({label})" : "")}";
        return Verdicts.Weigh(peak, all.Length) switch
        {
            Evidence.Clear => $"{highest}. Of the lags that were tried, {peak.X} says most about {peak.Y} "
                + (peak.Lag == 0 ? "in the same row" : $"{Words.Count(Math.Abs(peak.Lag), "row")} {(peak.Lag > 0 ? "later" : "earlier")}")
                + (rivals == 0 ? "." : $", though {Words.Count(rivals, "other lag")} {(rivals == 1 ? "comes" : "come")} too close to rule out.")
                + " That does not show that one thing causes the other; both may follow a third.",
            Evidence.Unknown => $"{highest}. There are no error bars, so a low peak may be chance.",
            _ => $"{highest}, and that could be chance.",
        } + Verdicts.Doubts(all);
    }
}
