namespace InfoEstimation.PowerShell.Input;

/// <summary>The most that the input layer reads. docs/limits.md states the same figures.</summary>
internal static class Limits
{
    public const int Columns = 100_000;

    public static int CheckColumns(int count) => count <= Columns
        ? count
        : throw new EstimationException("TooManyColumns", Text.Of($"The input has more than {Columns:N0} columns. Keep the ones you need, or check that each sample is a row."));
}
