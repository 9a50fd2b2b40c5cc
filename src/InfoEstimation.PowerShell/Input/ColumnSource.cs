using System.Management.Automation;

namespace InfoEstimation.PowerShell.Input;

/// <summary>One column to read, and the cells read so far.</summary>
internal sealed class ColumnSource(string name, int index, ScriptBlock? script, ColumnBuilder cells)
{
    public string Name { get; } = name;

    /// <summary>Its place among the input's columns, or -1 for a computed one.</summary>
    public int Index { get; } = index;

    public ScriptBlock? Script { get; } = script;

    public ColumnBuilder Cells { get; } = cells;

    /// <summary>Whether it came only from a wildcard or from taking all columns.</summary>
    public bool IsImplied { get; set; } = true;
}
