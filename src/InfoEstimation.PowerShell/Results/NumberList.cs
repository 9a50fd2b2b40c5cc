using System.Collections.ObjectModel;
using System.Globalization;

namespace InfoEstimation.PowerShell.Results;

/// <summary>A list of numbers that Export-Csv writes as its values when they are few, and as their count otherwise.</summary>
public sealed class NumberList : ReadOnlyCollection<double>
{
    private const int MostShown = 3;

    internal NumberList(IReadOnlyList<double> numbers)
        : base(numbers as IList<double> ?? [.. numbers])
    {
    }

    public override string ToString() =>
        Count <= MostShown ? string.Join(" ", this.Select(number => number.ToString("R", CultureInfo.InvariantCulture))) : Text.Of($"{Count} values");

    /// <summary>A plain number where there is one, so that sorting and arithmetic work.</summary>
    internal static object OneOrMany(IReadOnlyList<double> numbers) => numbers.Count == 1 ? numbers[0] : new NumberList(numbers);
}
