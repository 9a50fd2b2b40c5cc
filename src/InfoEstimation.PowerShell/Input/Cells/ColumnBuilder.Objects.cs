using System.Collections;
using System.Globalization;
using System.Management.Automation;

namespace InfoEstimation.PowerShell.Input;

// Cells that arrive as objects.
internal sealed partial class ColumnBuilder
{
    private Example? _firstCollection;

    /// <summary>Takes a whole column. An array of doubles is used as it is.</summary>
    public void AddAll(IList cells, CancellationToken cancellation)
    {
        if (mode == CellMode.Detect && cells.Count > 0 && AsDoubles(cells) is { } numbers)
        {
            (_adopted, Count, Kind) = (numbers, numbers.Length, CellKind.Number);
            return;
        }

        for (int row = 0; row < cells.Count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(cells[row]);
        }
    }

    public void Add(object? cell)
    {
        cell = cell is PSObject ? Values.Unwrap(cell) : cell;
        if (cell is string text)
        {
            Add(text.AsSpan());
        }
        else if (cell is double number && mode == CellMode.Detect)
        {
            AddTyped(CellKind.Number, number, cell);
        }
        else
        {
            AddOther(cell);
        }
    }

    private static double[]? AsDoubles(IList cells) => cells as double[] ?? (cells.GetType() == typeof(object[]) ? null : ConvertToDoubles(cells));

    private static double[]? ConvertToDoubles(IList cells)
    {
        // The runtime lets a uint[] or an array of enums pass for an int[], so the types are compared.
        Type type = cells.GetType();
        if (type != typeof(int[]) && type != typeof(long[]) && type != typeof(float[]))
        {
            return (cells as List<double>)?.ToArray();
        }

        (int[]? ints, long[]? longs, float[]? floats) = (cells as int[], cells as long[], cells as float[]);
        var numbers = new double[cells.Count];
        for (int row = 0; row < numbers.Length; row++)
        {
            numbers[row] = ints is not null ? ints[row] : longs is not null ? longs[row] : (double)floats![row];
        }

        return numbers;
    }

    private static string Spell(object cell) => cell switch
    {
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        double number => (number == 0 ? 0 : number).ToString("R", CultureInfo.InvariantCulture),
        IFormattable value => value.ToString(value is DateTimeOffset || value.GetType().Name is "DateOnly" or "TimeOnly" ? "O" : null, CultureInfo.InvariantCulture),
        _ => PSObject.AsPSObject(cell).ToString(),
    };

    private void AddOther(object? cell)
    {
        switch (cell)
        {
            case null or DBNull:
                AddMissing();
                break;
            case ICollection:
                _firstCollection ??= new Example(Count, cell.GetType().Name);
                AddMissing();
                break;
            case not null when mode != CellMode.Detect:
                Add(Spell(cell).AsSpan());
                break;
            case int or long or float or decimal or short or byte or uint or ulong or ushort or sbyte:
                AddTyped(CellKind.Number, ((IConvertible)cell).ToDouble(null), cell);
                break;
            case bool flag:
                AddTyped(CellKind.Boolean, flag ? 1 : 0, cell);
                break;
            case DateTime date:
                AddTyped(CellKind.Date, DateText.ToSeconds((date.Kind == DateTimeKind.Local ? date.ToUniversalTime() : date).Ticks), cell);
                break;
            case DateTimeOffset date:
                AddTyped(CellKind.Date, DateText.ToSeconds(date.UtcTicks), cell);
                break;
            case TimeSpan span:
                AddTyped(CellKind.Duration, span.Ticks / 1e7, cell);
                break;
            case Enum or Version:
                AddLabel(cell.ToString()!);
                break;
            default:
                Add(Spell(cell).AsSpan());
                break;
        }
    }

    private void AddTyped(CellKind kind, double value, object cell)
    {
        if (double.IsNaN(value))
        {
            AddMissing();
        }
        else if (kind == Kind && (_firstUnsigned is not null || value == 0))
        {
            _readings.Add(value);
            _valueCount++;
            Count++;
        }
        else
        {
            AddValue(new Cell(kind, value), Spell(cell).AsSpan());
        }
    }
}
