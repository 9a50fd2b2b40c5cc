using System.Collections;
using System.Globalization;

namespace InfoEstimation.PowerShell.Input;

/// <summary>Collects one column's cells, and decides from all of them what it holds.</summary>
internal sealed class ColumnBuilder(string name, bool asLabels, CultureInfo? culture)
{
    private readonly List<string?> _cells = [];
    private Column? _column;

    public int Count => _column?.Length ?? _cells.Count;

    public void AddAll(IList cells, CancellationToken cancellation)
    {
        if (cells is double[] numbers && !asLabels)
        {
            _column = new Column(name, numbers);
            return;
        }

        foreach (object? cell in cells)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(cell);
        }
    }

    public void Add(object? cell)
    {
        cell = Values.Unwrap(cell);
        string text = cell is bool flag && !asLabels ? (flag ? "1" : "0") : Convert.ToString(cell, culture ?? CultureInfo.InvariantCulture)!.Trim();
        _cells.Add(text.ToUpperInvariant() is "" or "NAN" or "NA" or "N/A" or "NULL" or "#N/A" or "-" ? null : text);
    }

    public Column Build() => _column ??= Decide();

    public EstimationException NotNumbers(string parameter) => new("NotANumber", $"Column '{name}' holds labels, but `{parameter}` needs numbers.");

    private Column Decide()
    {
        double[] values = [.. _cells.Select(cell => double.TryParse(cell, NumberStyles.Float, culture ?? CultureInfo.InvariantCulture, out double value) ? value : double.NaN)];
        int stray = Enumerable.Range(0, values.Length).Where(row => _cells[row] is not null && double.IsNaN(values[row])).DefaultIfEmpty(-1).First();
        return asLabels || (stray >= 0 && values.All(double.IsNaN)) ? Column.FromLabels(name, _cells)
            : stray < 0 ? new Column(name, values)
            : throw new EstimationException("NotANumber", Text.Of($"Column '{name}', row {stray + 1:N0}: '{_cells[stray]}' is not a number. Filter such rows out, or pass `Categorical` {name}."));
    }
}
