using InfoEstimation.PowerShell.Results;
using InfoEstimation.Uncertainty;
using OxyPlot;

namespace InfoEstimation.PowerShell.Plots;

/// <summary>The estimate against the size of the subsample, for each k: Holmes and Nemenman (2019), Figure 3.</summary>
internal static class SubsampleSection
{
    /// <summary>One estimate, one choice of k, or estimates in ascending order of k.</summary>
    public static Section Of(IReadOnlyList<Reading> readings)
    {
        var choice = readings[0].Result as OptimalKResult;
        Reading[] sweep = choice is null ? [.. readings] : [.. choice.Candidates.OrderBy(candidate => candidate.K).Select(candidate => Reading.Of(candidate, readings[0].Place))];
        string heading = Readings.Heading(sweep);
        Chart chart = sweep.All(reading => reading.Result.Subsamples.Count == 0) ? RankingSection.Draw(heading, sweep) : Draw(heading, sweep, choice?.K);
        string meaning = choice is not null ? Verdicts.Sentence(readings[0]) + Choice(choice) : sweep.Length == 1 ? Verdicts.Sentence(sweep[0]) : Comparison(sweep);
        return new Section(heading, meaning, [chart], [Readings.Table(sweep)], Readings.Warnings(readings));
    }

    private static string Choice(OptimalKResult choice) => choice.IsReliable
        ? $" This is the estimate with k = {Words.Count(choice.K, "neighbour")}, chosen from {Words.Count(choice.Candidates.Count, "candidate")}."
        : $" No number of neighbours gave a reliable estimate, so take this one, with k = {choice.K}, as a rough guide.";

    private static string Comparison(Reading[] sweep)
    {
        Reading lowest = sweep.OrderBy(reading => reading.Value).First(), highest = sweep.OrderBy(reading => reading.Value).Last();
        Reading shown = sweep.Where(reading => reading.Result.DriftDetected != true).OrderBy(reading => reading.Error ?? double.MaxValue).FirstOrDefault() ?? sweep[0];
        return $"Over {sweep.Length} values of k, the number of neighbours, the estimate runs from {Words.Number(lowest.Value)} to {Words.Number(highest.Value)} {shown.Unit}"
            + (lowest.Error is null || highest.Error is null ? "." : Verdicts.AreClose(lowest, highest) ? ", which is within its errors." : ", which is more than its errors explain.")
            + $" What follows is for k = {shown.Result.K}. {Verdicts.Sentence(shown)}";
    }

    private static Chart Draw(string heading, Reading[] sweep, int? chosen)
    {
        // Nobody asked for each candidate of a choice, so fewer are drawn, and leaving some out needs no warning.
        int most = chosen is null ? Palette.Count : 4;
        Reading[] shown = sweep.Length <= most ? sweep : [.. Enumerable.Range(0, most).Select(i => sweep[i * (sweep.Length - 1) / (most - 1)])];
        if (chosen is { } k && shown.All(reading => reading.Result.K != k))
        {
            shown[Array.FindIndex(shown, reading => reading.Result.K > k)] = sweep.First(reading => reading.Result.K == k);
        }

        var chart = new Chart(heading, new Scale("Size of the subsample (rows)", isLog: true) { MaximumPadding = 0.07 }, new Scale(sweep[0].AxisCaption) { MaximumPadding = 0.12 })
        {
            Caption = "Small marks: the mean and standard deviation over equal parts of the rows. Large marks: all rows, with one standard error. "
                + "A level line is a good sign; one that still climbs or falls at the right means bias." + (shown.Length > 1 ? " Lines are shifted sideways a little to keep the bars apart." : ""),
        };
        string? omission = shown.Length < sweep.Length ? $"The plot shows {shown.Length} of the {sweep.Length} values of k." : null;
        (chart.Caption, chart.Omission) = chosen is null ? (chart.Caption, omission) : ($"{chart.Caption} {omission}".TrimEnd(), null);
        for (int i = 0; i < shown.Length; i++)
        {
            EstimateResult result = shown[i].Result;
            double shift = Math.Pow(1.012, i - ((shown.Length - 1) / 2.0));
            (double X, double Y, double Error)[] points =
                [.. result.Subsamples.OrderBy(part => part.Size).Select(part => Point(part, shift)), (result.SampleCount * shift, shown[i].Value, shown[i].Error ?? 0)];
            OxyColor colour = Palette.Colour(i);
            string? label = shown[i].K is null ? null : $"k = {result.K}{(result.K == chosen ? ", chosen" : "")}{(result.DriftDetected == true ? ", drifts" : "")}";
            chart.Strokes(points.Select(point => ((point.X, point.Y - point.Error), (point.X, point.Y + point.Error))), colour);
            chart.Line(points.Select(point => (point.X, point.Y)), colour, label, thickness: result.K == chosen ? 3 : 1.5).MarkerType = Palette.Marker(i);
            chart.Dots([(points[^1].X, points[^1].Y)], colour, size: 5.5, marker: Palette.Marker(i));
        }

        int rows = shown.Max(reading => reading.Result.SampleCount);
        chart.Rule(x: rows, label: $"all {rows:N0} rows");
        return chart;
    }

    private static (double, double, double) Point(Subsample part, double shift) => (part.Size * shift, part.Mean, part.StandardDeviation);
}
