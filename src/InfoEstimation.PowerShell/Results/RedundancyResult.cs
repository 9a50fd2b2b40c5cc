using InfoEstimation.Ksg;
using InfoEstimation.Transforms;

namespace InfoEstimation.PowerShell.Results;

/// <summary>How much several columns repeat each other.</summary>
public sealed class RedundancyResult : EstimateResult
{
    internal RedundancyResult(string property, KsgEstimate estimate)
        : base(estimate) => Property = property;

    public string Property { get; }

    public double Redundancy => Estimate.Value;

    public int Algorithm => Estimate.Algorithm;

    public MarginalTransform Transform => Estimate.Transform;
}
