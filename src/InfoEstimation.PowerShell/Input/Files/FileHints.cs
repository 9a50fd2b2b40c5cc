namespace InfoEstimation.PowerShell.Input;

/// <summary>What the user said of a file. Whatever is left out is detected.</summary>
internal sealed class FileHints(char delimiter = default, object? encoding = null, string[]? header = null)
{
    public char Delimiter { get; } = delimiter;

    public object? Encoding { get; } = encoding;

    public string[]? Header { get; } = header;
}
