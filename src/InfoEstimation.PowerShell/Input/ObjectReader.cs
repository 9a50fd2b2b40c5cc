using System.Collections;
using System.Management.Automation;

namespace InfoEstimation.PowerShell.Input;

/// <summary>The route on which rows arrive as objects.</summary>
internal sealed class ObjectReader(InputOptions options) : InputReader(options)
{
    private Selection? _selection;
    private bool _isBare;
    private int _count;

    public void AddAll(PSObject? rows)
    {
        foreach (object? row in Values.AsList(Values.Unwrap(rows)) ?? (rows is null ? [] : new object[] { rows }))
        {
            Add(row is null ? null : PSObject.AsPSObject(row));
        }
    }

    public void Add(PSObject? row)
    {
        object? inner = Values.Unwrap(row);
        if (_selection is null)
        {
            _isBare = inner is null or string or ValueType;
            string[] names = _isBare ? [Options.Requests[0].Parameter]
                : inner is IDictionary keys ? [.. keys.Keys.Cast<object>().Select(key => Text.Of($"{key}"))]
                : [.. row!.Properties.Select(property => property.Name)];
            _selection = new Selection(Options, new ColumnNames(names));
            CheckCounts(_selection.ByRequest);
        }

        _count++;
        foreach (ColumnSource source in _selection.Sources)
        {
            source.Cells.Add(source.Script is not null ? source.Script.InvokeWithContext(null, [new PSVariable("_", row)]).FirstOrDefault()
                : _isBare ? inner
                : inner is IDictionary entries ? entries[source.Name]
                : row?.Properties[source.Name]?.Value);
        }
    }

    public override InputData Finish() => Assemble((_selection ?? throw NoRows()).ByRequest, _count, [], null);
}
