namespace InfoEstimation;

internal static class Text
{
    /// <summary>Formats a message the same way under every machine culture.</summary>
    public static string Of(FormattableString message) => FormattableString.Invariant(message);
}
