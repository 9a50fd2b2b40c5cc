namespace InfoEstimation.PowerShell.Results;

/// <summary>What the result of every estimating command has.</summary>
public abstract class Result
{
    private protected Result()
    {
    }

    /// <summary>The value of the -GroupBy column, or null without one.</summary>
    public string? Group { get; internal set; }

    /// <summary>What the command warned of for this result.</summary>
    public WarningList Warnings { get; internal set; } = WarningList.None;
}
