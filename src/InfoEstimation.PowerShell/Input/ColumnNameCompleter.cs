using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace InfoEstimation.PowerShell.Input;

/// <summary>Completes column names from the header of the file that -Path or -LiteralPath names.</summary>
public sealed class ColumnNameCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        fakeBoundParameters["Path"] is string path && File.Exists(path)
            ? FileReader.ReadHeader(path).Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase)).Select(name => new CompletionResult(name))
            : [];
}
