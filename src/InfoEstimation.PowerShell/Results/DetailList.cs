using System.Collections.ObjectModel;

namespace InfoEstimation.PowerShell.Results;

/// <summary>A list inside a result, which Export-Csv writes as a summary or as its items' text, and not as a type name.</summary>
internal sealed class DetailList<T>(IEnumerable<T> items, string? summary = null) : ReadOnlyCollection<T>([.. items])
{
    public override string ToString() => summary ?? string.Join("; ", this);
}
