namespace InfoEstimation.PowerShell.Plots;

/// <summary>Names, tables and warnings for estimates that are shown together. What they share goes in the heading, and what differs in their labels.</summary>
internal static class Readings
{
    public static string Heading(IReadOnlyList<Reading> readings)
    {
        Reading first = readings[0];
        string subject = !Differ(readings, reading => reading.Columns) ? $"{first.MeasureName}: {first.Columns}"
            : first.Y is not null && !Differ(readings, reading => reading.Y) ? $"{first.MeasureName} {(first.Measure == Measure.TransferEntropy ? "to" : "with")} {first.Y}"
            : first.Y is not null && !Differ(readings, reading => reading.X) ? $"{first.MeasureName} {(first.Measure == Measure.TransferEntropy ? "from" : "with")} {first.X}"
            : first.MeasureName + (first.Y is null ? "" : " between pairs of columns");
        subject += first.Given is null || Differ(readings, reading => reading.Given) ? "" : $", given {first.Given}";
        subject += first.Lag == 0 || Differ(readings, reading => reading.Lag) ? "" : $", at lag {first.Lag}";
        return Differ(readings, reading => reading.Result.Group) ? subject + ", by group" : Section.About(subject, first.Result);
    }

    /// <summary>A name for each that tells it from the others; empty for one alone.</summary>
    public static string[] Labels(IReadOnlyList<Reading> readings, bool withLag = true)
    {
        bool xDiffers = Differ(readings, reading => reading.X), yDiffers = Differ(readings, reading => reading.Y);
        Func<Reading, string?>[] parts =
        [
            reading => xDiffers && yDiffers ? reading.Columns : xDiffers ? reading.X : reading.Y,
            reading => reading.Result.Group,
            reading => reading.Given is null ? null : $"given {reading.Given}",
            reading => withLag ? $"lag {reading.Lag}" : null,
        ];
        Func<Reading, string?>[] settings =
        [
            reading => $"history {reading.History}",
            reading => $"k = {reading.Result.K}",
            reading => $"algorithm {reading.Result.Estimate.Algorithm}",
            reading => $"transform {reading.Result.Estimate.Transform}",
            reading => Words.Count(reading.Result.SampleCount, "row"),
        ];
        List<Func<Reading, string?>> used = [.. parts.Where(part => Differ(readings, part))];
        string[] labels = Join();
        foreach (Func<Reading, string?> setting in settings.Where(setting => labels.Distinct().Count() < labels.Length && Differ(readings, setting)))
        {
            used.Add(setting);
            labels = Join();
        }

        return Words.Distinguished(labels, i => $"result {readings[i].Place + 1}");

        string[] Join() => [.. readings.Select(reading => string.Join(", ", used.Select(part => part(reading)).OfType<string>()))];
    }

    public static Listing Table(IReadOnlyList<Reading> readings)
    {
        Reading first = readings[0];
        bool isDirected = first.Measure == Measure.TransferEntropy;
        return Listing.Of(
            readings,
            Varying("Group", reading => reading.Result.Group),
            Varying(isDirected ? "Source" : first.Y is null ? "Columns" : "X", reading => reading.X),
            Varying(isDirected ? "Target" : "Y", reading => reading.Y),
            Varying("Given", reading => reading.Given),
            Varying("Lag", reading => reading.Lag),
            ("History", reading => reading.History),
            ("k", reading => reading.K),
            (first.AxisCaption, reading => new Numeral(reading.Amount)),
            ("Correlation", reading => reading.Correlation is { } correlation ? new Numeral(Words.Hundredths(correlation)) : null),
            ("p", reading => reading.PValue),
            ("q", reading => reading.QValue),
            ("Rows", reading => reading.Result.SampleCount),
            ("Rows dropped", reading => Words.UnlessZero(reading.Result.DroppedCount)),
            ("Reading", reading => Verdicts.Short(reading, readings.Count)));

        (string, Func<Reading, object?>) Varying(string name, Func<Reading, object?> cell) => (name, Differ(readings, cell) ? cell : _ => null);
    }

    public static List<string> Warnings(IReadOnlyList<Reading> readings) => Section.Merge([.. readings.Select(reading => reading.Result)], Labels(readings));

    public static bool Differ(IReadOnlyList<Reading> readings, Func<Reading, object?> part) => readings.Any(reading => !Equals(part(reading), part(readings[0])));
}
