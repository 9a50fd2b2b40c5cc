namespace InfoEstimation;

/// <summary>Compilation options for code that runs once per row.</summary>
internal static class Hot
{
    /// <summary>AggressiveOptimization, which netstandard2.0 does not name. A script often makes one call and exits, before tiering would optimise anything.</summary>
    public const MethodImplOptions Loop = (MethodImplOptions)512;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
