using System.Collections.ObjectModel;

namespace InfoEstimation.PowerShell.Results;

/// <summary>A list of warnings that Export-Csv writes as their text, not as a type name.</summary>
public sealed class WarningList : ReadOnlyCollection<string>
{
    internal WarningList(IList<string> warnings)
        : base(warnings)
    {
    }

    internal static WarningList None { get; } = new([]);

    public override string ToString() => string.Join(" ", this);
}
