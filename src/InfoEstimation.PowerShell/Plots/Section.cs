using InfoEstimation.PowerShell.Results;

namespace InfoEstimation.PowerShell.Plots;

/// <summary>What is shown of one result, or of several that belong in one plot.</summary>
/// <param name="Heading">What it is about.</param>
/// <param name="Meaning">What it says, for someone who is no statistician.</param>
/// <param name="Charts">The plots; an SVG file gets the first.</param>
/// <param name="Tables">The numbers.</param>
/// <param name="Warnings">What the commands warned of.</param>
internal sealed record Section(string Heading, string Meaning, IReadOnlyList<Chart> Charts, IReadOnlyList<Listing> Tables, IReadOnlyList<string> Warnings)
{
    private const int MaxWarnings = 20;

    /// <summary>Each warning once, with the labels of the results that it is about unless that is all of them.</summary>
    public static List<string> Merge(IReadOnlyList<Result> results, string[] labels)
    {
        List<string> warnings = [.. results
            .SelectMany((result, i) => result.Warnings.Distinct().Select(warning => (Warning: warning, Label: labels[i])))
            .GroupBy(entry => entry.Warning, entry => entry.Label)
            .Select(about => about.Count() == results.Count ? about.Key : $"[{string.Join("; ", about.Take(3))}{(about.Count() > 3 ? $" and {about.Count() - 3:N0} more" : "")}] {about.Key}")];
        return warnings.Count <= MaxWarnings ? warnings : [.. warnings.Take(MaxWarnings), $"There are {warnings.Count - MaxWarnings:N0} more. Each result lists its own in Warnings."];
    }

    /// <summary>A heading, with the result's group if it has one.</summary>
    public static string About(string subject, Result result) => About(subject, result.Group);

    public static string About(string subject, string? group) => group is null ? subject : $"{subject}, group {group}";
}

/// <summary>A table of text, of at most <see cref="MaxRows"/> rows.</summary>
internal sealed record Listing(string[] Header, bool[] IsNumeric, string[][] Rows, string? Omission)
{
    public const int MaxRows = 500;

    /// <summary>A cell is text or a number. A column without any cell is left out.</summary>
    public static Listing Of<T>(IReadOnlyList<T> items, params (string Name, Func<T, object?> Cell)[] columns)
    {
        T[] shown = [.. items.Take(MaxRows)];
        columns = [.. columns.Where(column => shown.Any(item => column.Cell(item) is not null))];
        return new Listing(
            [.. columns.Select(column => column.Name)],
            [.. columns.Select(column => shown.All(item => column.Cell(item) is null or int or double or Numeral))],
            [.. shown.Select(item => columns.Select(column => Words.Cell(column.Cell(item))).ToArray())],
            items.Count > MaxRows ? $"The table lists the first {MaxRows} of {items.Count:N0} rows. Export-Csv writes them all." : null);
    }

    /// <summary>One row.</summary>
    public static Listing Of(params (string Name, object? Value)[] cells) => Of<int>([0], [.. cells.Select(cell => (cell.Name, (Func<int, object?>)(_ => cell.Value)))]);
}

/// <summary>A number that is already written out.</summary>
internal sealed record Numeral(string Digits)
{
    public override string ToString() => Digits.Replace(' ', '\u00A0');
}
