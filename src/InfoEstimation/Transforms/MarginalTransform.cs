namespace InfoEstimation.Transforms;

/// <summary>What is done to each column of numbers before distances are measured. None changes the true information; each changes the estimate's bias.</summary>
public enum MarginalTransform
{
    /// <summary>Standard normal quantiles of the ranks (Holmes and Nemenman). It suits almost all data.</summary>
    NormalRank,

    /// <summary>Plain ranks.</summary>
    Rank,

    /// <summary>Division by the standard deviation.</summary>
    Standardize,

    /// <summary>The natural logarithm, for positive values.</summary>
    Log,

    /// <summary>The values as they are.</summary>
    None,
}
