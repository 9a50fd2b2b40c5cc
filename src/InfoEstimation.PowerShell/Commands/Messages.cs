using System.Management.Automation;
using System.Text;

namespace InfoEstimation.PowerShell.Commands;

/// <summary>Puts the engine's messages in PowerShell's terms.</summary>
internal static class Messages
{
    /// <summary>Rewrites `Option` as -Option. Other backticks, as in a quoted cell, stay.</summary>
    public static string SpellOptions(string message)
    {
        var spelled = new StringBuilder();
        int copied = 0;
        for (int open = message.IndexOf('`'); open >= 0; open = message.IndexOf('`', Math.Max(open + 1, copied)))
        {
            int close = message.IndexOf('`', open + 1);
            if (close > open + 1 && char.IsUpper(message[open + 1]))
            {
                spelled.Append(message, copied, open - copied).Append('-').Append(message, open + 1, close - open - 1);
                copied = close + 1;
            }
        }

        return copied == 0 ? message : spelled.Append(message, copied, message.Length - copied).ToString();
    }

    public static ErrorRecord ToErrorRecord(EstimationException exception, object? target)
    {
        var spelled = new EstimationException(exception.ErrorId, SpellOptions(exception.Message), exception.InnerException);
        return new ErrorRecord(spelled, exception.ErrorId, CategoryOf(exception), target);
    }

    private static ErrorCategory CategoryOf(EstimationException exception) => exception.ErrorId switch
    {
        _ when exception.InnerException is UnauthorizedAccessException => ErrorCategory.PermissionDenied,
        "UnreadableFile" => ErrorCategory.ReadError,
        "FileExists" => ErrorCategory.ResourceExists,
        "MissingParameter" or "ConflictingParameters" or "LengthMismatch" => ErrorCategory.InvalidArgument,
        "UnknownColumn" => ErrorCategory.ObjectNotFound,
        string id when id.EndsWith("NotFound", StringComparison.Ordinal) => ErrorCategory.ObjectNotFound,
        string id when id.StartsWith("TooMany", StringComparison.Ordinal) || id.EndsWith("TooLarge", StringComparison.Ordinal) || id.EndsWith("TooLong", StringComparison.Ordinal) => ErrorCategory.LimitsExceeded,
        string id when id.StartsWith("Invalid", StringComparison.Ordinal) => ErrorCategory.InvalidArgument,
        _ when exception.InnerException is IOException => ErrorCategory.WriteError,
        _ => ErrorCategory.InvalidData,
    };
}
